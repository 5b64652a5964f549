import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import t from "tap";
import { cli, FILLER, filesIn, POSIX, site, snapshot, tree, write } from "./support/site.ts";

const MANIFEST = ".codeshelf-manifest.json";

t.test("only our files are replaced or removed", async (t) => {
  const source = tree({ "old/a.md": "A", "b.md": "B", "edited.md": "E" });
  const mine = { CNAME: "x", ".git/HEAD": "x", "old/mine.txt": "x" };
  const out = tree(mine);
  await site(source, { out });
  for (const path of ["old", "edited.md"]) rmSync(join(source, path), { recursive: true });
  write(out, { "edited.html": "my work" });
  const again = await site(source, { out });
  t.notOk(again.has("old/a.html"));
  t.same(again.found, [`${join(out, "edited.html")} edited-output`]);
  await cli(["clean", source, "-o", out]);
  t.same(snapshot(out), { ...mine, "edited.html": "my work" });
});

t.test("a foreign file in the way is an error", async (t) => {
  const out = tree({ "index.html": "mine" });
  t.same((await site({ "a.md": "A" }, { out })).found, [`${join(out, "index.html")} foreign-file`]);
  t.same(snapshot(out), { "index.html": "mine" });
  t.match((await site({ "a.md": "A" }, { out, overwrite: true })).read("index.html"), "<!DOCTYPE");
});

t.test("an output that is or holds the source is refused", async (t) => {
  const outer = tree({ "src/a.md": "A" });
  for (const out of [outer, join(outer, "src")])
    t.match(await cli([join(outer, "src"), "-o", out]), { exitCode: 2, stderr: /is or contains the source/ });
  t.same(filesIn(outer), ["src/a.md"]);
});

t.test("a manifest cannot reach outside the output", POSIX, async (t) => {
  const outer = tree({ "victim.txt": "" });
  const built = await site({ "a.md": "A" }, { out: join(outer, "out") });
  const manifest = JSON.parse(built.read(MANIFEST));
  const empty = manifest.files[".nojekyll"];
  symlinkSync(outer, join(built.out, "door"));
  for (const path of ["../victim.txt", join(outer, "victim.txt"), "door/victim.txt"]) manifest.files[path] = empty;
  for (const command of ["build", "clean"]) {
    write(built.out, { [MANIFEST]: JSON.stringify(manifest) });
    t.match(await cli([command, built.source, "-o", built.out]), { exitCode: 0, stderr: /points outside/ });
    t.equal(readFileSync(join(outer, "victim.txt"), "utf8"), "");
  }
  t.match((await site({ "door/x.md": "X" }, { out: built.out, overwrite: true })).found, [/door foreign-file/]);
});

t.test("a version 1 manifest opens, and a newer one is refused", async (t) => {
  const out = tree({ "old.html": "", [MANIFEST]: '{"version":1,"files":{"old.html":"e3b0c44298fc1c149afbf4c8"}}' });
  t.notOk((await site({ "a.md": "A" }, { out })).has("old.html"));
  write(out, { [MANIFEST]: '{"version":2}' });
  t.match((await site({ "a.md": "A" }, { out })).messages, /newer codeshelf/);
});

t.test("all errors are reported, and the previous site stays", async (t) => {
  const built = await site({ "a.md": "A" });
  const before = snapshot(built.out);
  write(built.source, { "a.md": "Changed [x](gone)" });
  t.notOk((await site(built.source, { out: built.out, strict: true })).summary);
  write(built.source, { "b.md": "---\na: [\n---", "c.md": "---\npermalink: c.html\n---", "c.html": "<html>" });
  t.match((await site(built.source, { out: built.out })).found, [/^b.md:\d front-matter/, "c.md collision"]);
  t.same(snapshot(built.out), before);
});

t.test(
  "names that differ only by case collide",
  { skip: process.platform !== "linux" && "needs a case-sensitive disk" },
  async (t) => {
    t.match((await site({ "A.md": "", "a.md": "", "X/a.txt": "", "x/b.txt": "" })).found, [
      "a.md name-taken",
      "x/b.txt collision",
    ]);
  },
);

// Makes the n-th call of one of Node's file functions kill the process, or fail as on a full disk.
const SABOTAGE = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
const [name, at] = process.env.SABOTAGE.split(" "); const real = fs[name]; let calls = 0;
fs[name] = (...args) => {
  if (!String(args[0]).includes("staging") || ++calls < at) return real(...args);
  if (name === "renameSync") process.kill(process.pid, "SIGKILL");
  real(args[0], "half");
  throw Object.assign(new Error("full"), { code: "ENOSPC", path: args[0] });
};
syncBuiltinESMExports();`;

for (const sabotage of ["renameSync 4", "writeFileSync 4"]) {
  t.test(`a build that dies in ${sabotage} leaves whole files, and the next recovers`, async (t) => {
    const { source, out } = await site({ ...FILLER, "README.md": "# One" });
    write(source, { "README.md": "# Two", "a/new.md": "New" });
    const preload = pathToFileURL(join(tree({ "s.mjs": SABOTAGE }), "s.mjs"));
    const died = await cli([source, "-o", out], { env: { SABOTAGE: sabotage, NODE_OPTIONS: `--import=${preload}` } });
    t.ok(died.failed);
    if (sabotage.startsWith("write")) t.equal(died.stderr.match(/the disk is full/g).length, 1);
    t.same(
      Object.entries(snapshot(out)).filter(([path, text]) => path.endsWith(".html") && !text.endsWith("</html>\n")),
      [],
    );
    rmSync(join(source, "a"), { recursive: true });
    t.same((await site(source, { out })).found, []);
    t.same(snapshot(out), snapshot((await site(source)).out));
  });
}

for (const signal of ["SIGINT", "SIGTERM"])
  t.test(`${signal} leaves no staging folder, lock or temporary folder`, POSIX, async (t) => {
    const files = {
      "a.md": "A",
      "codeshelf.yaml": `commands: { afterPage: "kill -${signal.slice(3)} $PPID; exec sleep 60" }`,
    };
    const [cwd, temporary] = [tree(files), tree()];
    t.match(await cli(["--in-place", "--allow-commands"], { cwd, env: { TMPDIR: temporary } }), { signal, all: /^$/ });
    t.same([readdirSync(cwd).sort(), readdirSync(temporary)], [Object.keys(files), []]);
  });

const INTERRUPT = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
const real = fs.renameSync;
fs.renameSync = (from, to) => {
  if (to.endsWith("a.html")) process.kill(process.pid, "SIGINT");
  real(from, to);
};
syncBuiltinESMExports();`;

t.test(
  "Ctrl-C during the commit ends with the signal, after the whole site and before any command",
  POSIX,
  async (t) => {
    const cwd = tree({ "a.md": "A", "codeshelf.yaml": "commands: { afterBuild: touch deployed }" });
    const preload = pathToFileURL(join(tree({ "s.mjs": INTERRUPT }), "s.mjs"));
    const ended = await cli(["--allow-commands"], { cwd, env: { NODE_OPTIONS: `--import=${preload}` } });
    t.match(ended, { signal: "SIGINT", all: /^$/ });
    t.same(readdirSync(cwd).sort(), ["_site", "a.md", "codeshelf.yaml"]);
    t.equal((await site(cwd, { out: join(cwd, "_site"), allowCommands: true })).summary.counts.written, 0);
  },
);

t.test("a folder that was built in place stays in its parent's site, and clean points it out", async (t) => {
  const source = tree({ "ok.sh": "# Fine", "tools/t.sh": "# Tool" });
  const plain = snapshot((await site(source)).out);
  await site(join(source, "tools"), { inPlace: true });
  t.same(snapshot((await site(source)).out), plain);
  t.match((await cli(["clean"], { cwd: join(source, "tools") })).stdout, /Removed 0 files[^]*add --in-place/);
});

t.test("a draft's backups stay private", async (t) => {
  const names = ["d.md", "d.md~", "#d.md#", "d.md.bak", "d.md.orig"];
  const built = await site({
    ...Object.fromEntries(names.map((name) => [name, "---\ndraft: true\n---\nUNRELEASED"])),
    "sample.conf.orig": "Sample",
  });
  t.notMatch(JSON.stringify(snapshot(built.out)), "UNRELEASED");
  t.ok(built.has("sample.conf.orig"));
});

t.test("a settings file that is a pipe is refused", POSIX, async (t) => {
  for (const name of ["codeshelf.yaml", "_folder.yaml"]) {
    const source = tree();
    execFileSync("mkfifo", [join(source, name)]);
    t.match((await site(source)).messages, "not a regular file");
  }
});

t.test("settings that send the output far away are pointed out", async (t) => {
  const outer = tree({ "repository/codeshelf.yaml": "out: ../written" });
  const cwd = join(outer, "repository");
  t.match((await cli([], { cwd })).stderr, `codeshelf.yaml: warning: the output is ${join(outer, "written")}, outside`);
  t.match(await cli(["--strict"], { cwd }), { exitCode: 0, stderr: /note: the output is/ });
  t.same((await site(cwd, { out: join(outer, "written") })).problems, []);
});

t.test("no CSV cell is a formula", async (t) => {
  const built = await site({
    "codeshelf.yaml": "outputs: [{ template: l.csv }]",
    "_templates/l.csv": '$for(cards)$"$it.title$","$it.description$"$for(it.fields)$,"$it.value$"$endfor$$endfor$',
    "=a.sh": '# Description: @SUM(1,"2")\n# A: -5\n# B: -1+2\n# C: +x\n# D: a=b',
  });
  t.equal(built.read("l.csv").trim(), `"'=a","'@SUM(1,""2"")","-5","'-1+2","'+x","a=b"`);
});

t.test("two builds into one output leave one whole site", async (t) => {
  const sources = ["One", "Two"].map((name) => tree({ ...FILLER, "README.md": `# ${name}`, [`${name}.md`]: name }));
  const out = tree();
  t.match(await Promise.all(sources.map((source) => cli([source, "-o", out]))), [{ exitCode: 0 }, { exitCode: 0 }]);
  t.same(snapshot(out), snapshot((await site(sources[filesIn(out).includes("One.html") ? 0 : 1])).out));
});

t.test("hidden, ignored and linked files stay private", POSIX, async (t) => {
  const outside = tree({ "secret.txt": "SECRET" });
  const secrets = [
    ".env",
    "_notes/a.md",
    "node_modules/x/a.js",
    "a.log",
    "sub/local.sh",
    "skip/a.sh",
    "Old[Win].pb",
    ".well-known/.key",
  ];
  const source = tree({
    ...Object.fromEntries(secrets.map((path) => [path, "SECRET"])),
    ".gitignore": "*.log\n!keep.log\nsub\n!sub\nfile",
    "sub/.gitignore": "local.sh",
    "keep.log": "ok",
    "File/a.txt": "ok",
    ".well-known/a.txt": "ok",
    "codeshelf.yaml": "exclude: [skip/, 'Old[Win].pb']\ninclude: [.well-known]",
  });
  const links = {
    "out.txt": join(outside, "secret.txt"),
    outdir: outside,
    "env.txt": ".env",
    "sub/loop": "..",
    self: "self",
    "alias.txt": "keep.log",
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(source, path));
  const built = await site(source);
  t.same(
    built.found,
    ["env.txt", "out.txt", "outdir", "self", "sub/loop"].map((path) => `${path} symlink`),
  );
  t.notMatch(JSON.stringify(snapshot(built.out)), "SECRET");
  for (const path of ["keep.log", "File/a.txt", ".well-known/a.txt", "alias.txt"]) t.equal(built.read(path), "ok");
});

t.test("nothing in the source can read outside it", POSIX, async (t) => {
  const secret = join(tree({ "s.css": "SECRET" }), "s.css");
  const attempts = [
    { "codeshelf.yaml": `css: ../s.css` },
    { "codeshelf.yaml": `css: ${secret}\ninline: true` },
    { "codeshelf.yaml": "css: _link.css\ninline: true" },
    { "codeshelf.yaml": "css: .env\ninline: true", ".env": "SECRET" },
    { "codeshelf.yaml": "source: .." },
    { "codeshelf.yaml": "pandoc: ./tool", tool: "" },
    { "a.md": "---\nbibliography: ../s.bib\n---" },
    { "a.md": "---\npermalink: ../up/\n---" },
    { "_templates/footer.html": `$${secret}()$` },
  ];
  for (const files of attempts) {
    const source = tree(files);
    symlinkSync(secret, join(source, "_link.css"));
    const built = await site(source);
    t.ok(!built.summary && !built.messages.includes("SECRET"), Object.values(files)[0]);
  }
  for (const pandoc of ["auto", "bundled"]) {
    const built = await site(
      {
        "codeshelf.yaml": "formats: [rst, org]",
        "a.rst": `.. include:: ${secret}\n`,
        "c.md": `---\ntemplate: ${secret}\n---`,
        "b.org": `#+INCLUDE: "${secret}"\n`,
      },
      { pandoc },
    );
    t.notMatch(JSON.stringify(snapshot(built.out)), "SECRET");
    t.match(built.found, [/^a.rst/, /^b.org/, /^c.md/]);
  }
});

t.test("limits give a clear refusal", async (t) => {
  const bomb = Array.from({ length: 12 }, (_, at) => `k${at + 1}: &k${at + 1} [${`*k${at}, `.repeat(9)}x]`).join("\n");
  const source = tree({
    "big.md": "x".repeat(6e6),
    "bomb.md": `---\nk0: &k0 [x]\n${bomb}\n---`,
    "long.pb": "; Key: value\n".repeat(3000),
  });
  mkdirSync(join(source, "d/".repeat(66)), { recursive: true });
  t.match((await site(source)).found, ["big.md limit", "bomb.md:2 front-matter", /^(d\/)+d limit/, "long.pb:1 limit"]);
  const large = await site({ "large.sh": `# Large\n${"ls\n".repeat(2e6)}` });
  t.match(large.texts("large.sh.html", ".listing p"), [/too large/]);
});
