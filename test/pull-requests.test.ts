import { chmodSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { isFault } from "../lib/core/problem.ts";
import { runCheck } from "../lib/pipeline/run-check.ts";
import { newCheckout } from "./support/checkout.ts";
import { cli, POSIX, session, tree, viewOf } from "./support/site.ts";

async function findings(source, check, options = {}) {
  const { problems } = await runCheck([source], { settings: { check }, ...options }, session);
  return problems
    .filter(isFault)
    .map(({ path, line, code }) => `${path}:${line} ${code}`)
    .sort();
}

t.test("a field names a file or holds JSON, and a name follows a pattern", async (t) => {
  const source = tree({
    "tools/good-a.sh": '# Description: A\n# Icon: ../pictures/a.svg\n# Options: {"a": [1]}',
    "tools/good-b.sh": "# Description: B\n# Icon: ℹ️",
    "tools/good-c.sh": "# Description: C\n# Icon: https://example.org/c.png",
    "tools/Bad.sh": "# Description: D\n# Icon: a.svg\n# Options: {a: 1}",
    "tools/out.sh": "# Description: E\n# Icon: ../../a.svg",
    "pictures/a.svg": "<svg/>",
  });
  t.same(await findings(source, {}), []);
  t.same(await findings(source, { files: ["icon"], json: ["options"], names: "^[a-z-]+\\.sh$" }), [
    "tools/Bad.sh:1 name-pattern",
    "tools/Bad.sh:2 field-file",
    "tools/Bad.sh:3 field-json",
    "tools/out.sh:2 field-file",
  ]);
});

t.test("a key is a near miss of the collection's own", async (t) => {
  const header = (...keys) => ["title", ...keys].map((key) => `# @shelf.${key} Some ${key}`).join("\n");
  const usual = [1, 2, 3, 4, 5, 6].map((at) => [`${at}.sh`, header("author", "packageName", "argument1", "mode")]);
  const source = tree({
    ...Object.fromEntries(usual),
    "slips.sh": header("auhtor", "packagename"),
    "fine.sh": header("argument2", "mode", "model", "other"),
  });
  t.same(await findings(source, { spelling: true }), ["slips.sh:2 misspelt-key", "slips.sh:3 misspelt-key"]);
});

t.test("a script duplicates another", async (t) => {
  const code = "\ncd /tmp\nls\nls -l\npwd\ndate\n";
  const source = tree({
    "a.sh": `# Looks around${code}`,
    "more/b.sh": `# Looks about\r\n${code.replaceAll("\n", "\r\n  ")}`,
    "c.sh": `# Looks further${code}id`,
    "d.sh": '# Opens a page\nopen "$1"',
    "e.sh": '# Opens a file\nopen "$1"',
  });
  t.same(await findings(source, { unique: true }), ["a.sh:1 duplicate", "more/b.sh:1 duplicate"]);
});

t.test("a script with a shebang is executable", POSIX, async (t) => {
  const source = tree({
    "a.sh": "#!/bin/sh\n# A",
    "b.sh": "#!/bin/sh\n# B",
    "c.sh": "# C",
    "d.rs": "#![no_std]\n// D",
  });
  chmodSync(join(source, "a.sh"), 0o755);
  t.same(await findings(source, { executable: true, off: ["missing-header"] }), ["b.sh:1 not-executable"]);
});

t.test("a changed script has a new version", async (t) => {
  const script = (name, version, code = "") =>
    `# Description: Tool ${name}\n# Version: ${version}\necho ${name}\n${code}`;
  const { root, git, commit } = newCheckout({
    ...Object.fromEntries(
      ["raised", "same é", "moved", "edited", "untouched"].map((name) => [`${name}.sh`, script(name, "1.0")]),
    ),
    "perl.pl": "# Counts\nour $VERSION = '2.1';\n",
    "none.sh": "# Has no version",
    "kit/CodeInfo.txt": "; Description: A kit\n; Version: 1",
    "kit/a.pb": "Debug 1",
    ...Object.fromEntries(
      ["kept", "bumped"].flatMap((name) => [
        [`${name}/${name}.js`, "// Runs"],
        [`${name}/package.json`, '{\n"name": "a",\n"version": "1.0.0",\n"author": "Ada Quill"\n}'],
      ]),
    ),
  });
  commit("2024-01-01", "Start");
  git("mv", "moved.sh", "moved-2.sh");
  git("mv", "edited.sh", "edited-2.sh");
  commit("2024-01-02", "Change", {
    "raised.sh": script("raised", "1.0.1", "ls"),
    "same é.sh": script("same é", "1.0", "ls"),
    "edited-2.sh": script("edited", "1.0", "ls"),
    "new.sh": script("new", "1.0"),
    "perl.pl": "# Counts\n\nour $VERSION = '2.1';\nprint 1;\n",
    "none.sh": "# Has no version\nls",
    "kit/a.pb": "Debug 2",
    "kept/kept.js": "// Runs\nrun();",
    "bumped/bumped.js": "// Runs\nrun();",
    "bumped/package.json": '{\n"name": "a",\n"version": "1.1.0",\n"author": "Ada Quill"\n}',
  });
  const check = { newVersion: true, off: ["missing-license"] };
  t.same(await findings(root, check), []);
  t.same(await findings(root, check, { since: "HEAD~1" }), [
    "edited-2.sh:2 same-version",
    "kept/kept.js:1 same-version",
    "kit/CodeInfo.txt:2 same-version",
    "perl.pl:3 same-version",
    "same é.sh:2 same-version",
  ]);
});

t.test("--format github adds the changed cards to the job's summary", async (t) => {
  const { root, commit } = newCheckout({ "old.sh": "# Description: Stays" });
  commit("2024-01-01", "Start");
  commit("2024-01-02", "Add", { "tools/new.sh": "# Description: Adds a | <b>\n# Author: Ada Quill\n# Version: 2.0" });
  const folder = tree({ summary: "Earlier\n" });
  const env = { GITHUB_STEP_SUMMARY: join(folder, "summary") };
  await cli(["check", "--since", "HEAD~1", "--format", "github"], { cwd: root, env });
  const lines = viewOf(folder).read("summary").trim().split("\n");
  t.same(lines.slice(0, 2), ["Earlier", "## Changed cards"]);
  t.same(lines.slice(5), ["| new | Adds a \\| \\<b\\> | Ada Quill | 2.0 |  | tools/new.sh |"]);
});
