import { chmodSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { cli, filesIn, POSIX, site, snapshot, tree, viewOf } from "./support/site.ts";

const FAULTY = {
  "codeshelf.yaml": "check:\n  required: [OS]\n  patterns: {Version: '^\\d+$'}\n  allowed: {Level: [Easy, Hard]}",
  "a[Mac,Win].pb": "; Description: a\n; OS: Mac, Windos\n",
  "b[Win].pb": '; OS: Linux\n; Version: x\n; Level: Eesy\nIncludeFile "gone.pbi"',
  "c[Win,Lin,Mac].pb": "Debug 1",
  "kit/CodeInfo.txt": "; OS: Linux",
  "quiet/_folder.yaml": "check: {off: [missing-header], required: []}",
  "quiet/x.sh": "ls",
  "page.md": "\n[x](gone.md)",
};

t.test("check reports each finding and writes nothing", async (t) => {
  const cwd = tree(FAULTY);
  const { stdout, exitCode } = await cli(["check", "--format", "json"], { cwd });
  t.equal(exitCode, 1);
  t.same(
    JSON.parse(stdout)
      .map(({ path, line, code }) => `${path}:${line} ${code}`)
      .sort(),
    [
      "a[Mac,Win].pb:2 unknown-os",
      "b[Win].pb:1 os-mismatch",
      "b[Win].pb:2 field-pattern",
      "b[Win].pb:3 field-value",
      "b[Win].pb:4 broken-include",
      "c[Win,Lin,Mac].pb:1 missing-header",
      "c[Win,Lin,Mac].pb:1 needless-suffix",
      "c[Win,Lin,Mac].pb:1 required-field",
      "kit/CodeInfo.txt:1 missing-license",
      "page.md:2 broken-link",
    ],
  );
  t.same(filesIn(cwd), Object.keys(FAULTY).sort());
  const one = ["check", "a[Mac,Win].pb", "--pandoc", "no-such-pandoc"];
  t.equal((await cli(one, { cwd })).stdout, 'a[Mac,Win].pb:2: warning: unknown OS "Windos"; did you mean "Windows"?');
  t.match(
    (await cli([...one, "--format", "github"], { cwd })).stdout,
    "::warning file=a[Mac%2CWin].pb,line=2,title=unknown-os::unknown OS",
  );
  t.equal((await cli(["check", "quiet/x.sh"], { cwd })).exitCode, 0);
  t.match(
    (await cli(["check", join(cwd, "b[Win].pb")], { cwd: tree() })).stdout,
    'did you mean "Easy"',
    "from elsewhere, with its archive's rules",
  );
});

t.test("wrong usage and configuration exit with 2", async (t) => {
  const cases = [
    [
      [],
      { "codeshelf.yaml": "title: a\ntitel: b" },
      /^codeshelf.yaml:2: error: unknown setting "titel"; did you mean "title"\?$/,
    ],
    [[], { "codeshelf.yaml": "check:\n  requierd: a" }, /:2: .*did you mean "required"/],
    [[], { "codeshelf.yaml": "pageSize: many" }, /"pageSize" must be a number/],
    [[], { "codeshelf.yaml": "a: [" }, /invalid YAML/],
    [[], { "x/_folder.yaml": "url: https://a.example" }, /_folder.yaml:1: .*move it to codeshelf.yaml/],
    [["--set", "lanuage=de"], {}, /did you mean "language"/],
    [["--set", "title"], {}, /KEY=VALUE/],
    [["--jobs", "0"], {}, /whole number/],
    [["--stirct"], {}, /--strict/],
    [["nowhere"], {}, /no such folder/],
    [["--pandoc", "./nowhere"], {}, /was not found/],
  ];
  for (const [args, files, stderr] of cases)
    t.match(await cli(args, { cwd: tree(files) }), { exitCode: 2, stderr }, String(stderr));
});

t.test("an old pandoc is refused when named, and passed over when not", POSIX, async (t) => {
  const tools = tree({ pandoc: "#!/bin/sh\necho pandoc 2.9.2" });
  chmodSync(join(tools, "pandoc"), 0o755);
  t.match(await cli(["--pandoc", join(tools, "pandoc")], { cwd: tree() }), {
    exitCode: 2,
    stderr: /version 2.9.2, too old/,
  });
  t.match(await cli([], { cwd: tree(), env: { PATH: tools } }), { exitCode: 0, stdout: /with bundled pandoc/ });
});

t.test("the closing line, --set, --strict and --quiet", async (t) => {
  const cwd = tree({ "codeshelf.yaml": "source: src", "src/a.sh": "ls" });
  t.match(await cli(["--set", "title=1.10: [a]"], { cwd }), {
    exitCode: 0,
    stdout: /^Built 1 category, 1 resource in .* pandoc .*1 warning\)\. Open _site.index.html$/,
  });
  t.same(viewOf(cwd).texts("_site/index.html", "h1"), ["1.10: [a]"]);
  t.equal((await cli(["--strict"], { cwd })).exitCode, 1);
  t.equal((await cli(["-q"], { cwd })).all, "");
});

t.test("init writes a starter that passes, and overwrites nothing", async (t) => {
  const cwd = tree();
  await cli(["init"], { cwd });
  t.equal((await cli(["check"], { cwd })).exitCode, 0);
  const plain = await site(cwd, { strict: true });
  t.equal(plain.summary.counts.resources, 1);
  await cli(["init", "--templates"], { cwd });
  t.ok(viewOf(cwd).has("_templates/card.html"));
  t.equal((await site(cwd)).read("index.html"), plain.read("index.html"));

  const installed = tree({ "package.json": "{}", "package-lock.json": "{}", "node_modules/a/a.js": "" });
  await cli(["init", installed]);
  t.equal((await site(installed, { strict: true })).summary.counts.resources, 1);

  const existing = tree({ "a.sh": "# A", "codeshelf.yaml": "title: Mine" });
  await cli(["init", existing, "--ci", "none"]);
  t.same(filesIn(existing), [".gitignore", "a.sh", "codeshelf.yaml"]);
  t.equal(snapshot(existing)["codeshelf.yaml"], "title: Mine");
});
