// What a visitor takes must run: each zip is unpacked in an empty folder, and its script is run there.

import { spawnSync } from "node:child_process";
import { hash } from "node:crypto";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { unzipSync } from "fflate";
import t from "tap";
import { filesIn, linkFaults, needs, POSIX, site, tree, write } from "./support/site.ts";

const PYTHON = needs(spawnSync("python3", ["--version"]).status === 0, "python3");

const ARCHIVE = {
  ".gitignore": "local.conf\n",
  "codeshelf.yaml": "exclude: [_private.sh]\n",
  "backup/README.md": "---\nowner: SECRET\n---\n# Backup\n\nCopy `.env.example` to `.env` first.\n",
  "backup/.env.example": "SECRET",
  "backup/backup.sh": '#!/bin/sh\n# Backs up a folder.\n. "$(dirname "$0")/_common.sh"\nsay done\n',
  "backup/_common.sh": 'say() { echo "$@"; }\n',
  "backup/_unused.sh": "# SECRET\n",
  "tally/tally.py": '"""Counts words."""\nfrom pkg import count\nimport pkg.rules\nprint(count("a b"))\n',
  "tally/pkg/__init__.py": "from ._core import count\n",
  "tally/pkg/_core.py": "def count(s):\n    return len(s.split())\n",
  "tally/pkg/rules.py": "MIN = 1\n",
  "tools/README.md": "# Tools\n",
  "tools/greet.sh": '# Greets.\nhere=$(dirname "$0")\nsh "$here/shout.sh" "$(cat "$here/../data/hello.txt")"\n',
  "tools/round.sh": '# Goes a long way round.\nsh "$(dirname "$0")/../tools/shout.sh" round\n',
  "tools/shout.sh": '# Shouts.\necho "$1!"\n',
  "tools/sum.js": '// Adds.\nconsole.log(require("./_lib/add")(1, 2));\n',
  "tools/_lib/add.js": "module.exports = (a, b) => a + b;\n",
  "tools/tide.py": '"""Tells the tide."""\nimport requests\n',
  "tools/requirements.txt": "requests\n",
  "tools/Get-Tide.ps1":
    "#Requires -Modules Az\n# Tells the tide.\nparam([Parameter(Mandatory)][string]$Port, [int]$Days = 3)\n",
  "tools/Get-Moon.ps1": "<#\n.SYNOPSIS\n  Tells the moon.\n.PARAMETER Day\n  The day.\n#>\nparam($Day, $Other)\n",
  "tools/knob.lua": "-- @description Turns a knob\n-- @provides\n--   [main] . > knob up.lua\n--   knob/*.png\n",
  "tools/knob/dial.png": "png",
  "tools/partial.sh": `# Lacks much.\n${[
    "_private.sh",
    "local.conf",
    ".hidden.sh",
    "_data.txt",
    "_drafts/new.sh",
    "gone.sh",
  ]
    .map((name) => `. "$(dirname "$0")/${name}"\n`)
    .join("")}`,
  "tools/_private.sh": "# SECRET\n",
  "tools/local.conf": "SECRET",
  "tools/.hidden.sh": "# SECRET\n",
  "tools/_data.txt": "SECRET",
  "tools/_drafts/new.sh": "# SECRET\n",
  "data/hello.txt": "hello",
  "data/other.txt": "other",
};

const built = await site(ARCHIVE);
const membersOf = (zip) => unzipSync(readFileSync(join(built.out, zip)));
const namesIn = (zip) => Object.keys(membersOf(zip)).sort();

async function outputOf(zip, program, script) {
  const folder = tree(membersOf(zip));
  return (await execa(program, [script], { cwd: folder })).stdout;
}

t.test("shell scripts run with their helpers, siblings and data", POSIX, async (t) => {
  t.equal(await outputOf("backup.zip", "sh", "backup/backup.sh"), "done");
  t.equal(await outputOf("tools/greet.sh.zip", "sh", "greet/tools/greet.sh"), "hello!");
  t.equal(await outputOf("tools/round.sh.zip", "sh", "round/tools/round.sh"), "round!", "names its own folder");
});

t.test("a library in a linked folder finds what lies beside the real one", POSIX, async (t) => {
  const source = tree({
    "cloud/up.sh": '# Goes up.\n. "$(dirname "$0")/lib/log.sh"\n',
    "cloud/down.sh": "# Goes down.\n",
    "lib/log.sh": '# Logs.\n. "$(dirname "${BASH_SOURCE[0]}")/../bin/say.sh"\n',
    "bin/say.sh": "# Says.\necho up\n",
  });
  symlinkSync("../lib", join(source, "cloud/lib"));
  const { out, texts } = await site(source);
  const folder = tree(unzipSync(readFileSync(join(out, "cloud/up.sh.zip"))));
  t.equal((await execa("bash", ["up/cloud/up.sh"], { cwd: folder })).stdout, "up");
  t.same(texts("cloud/up.sh.html", ".missing"), []);
});

t.test("a Python script runs with its package", PYTHON, async (t) => {
  t.equal(await outputOf("tally.zip", "python3", "tally/tally.py"), "2");
});

t.test("a script runs with a module in a hidden folder", async (t) => {
  t.equal(await outputOf("tools/sum.js.zip", process.execPath, "sum/sum.js"), "3");
});

t.test("a zip holds what is needed, its folder's README, and nothing else", async (t) => {
  t.same(namesIn("backup.zip"), ["backup/README.md", "backup/_common.sh", "backup/backup.sh"]);
  t.same(
    namesIn("tools/greet.sh.zip"),
    ["data/hello.txt", "tools/README.md", "tools/greet.sh", "tools/shout.sh"].map((path) => `greet/${path}`),
  );
  t.same(namesIn("tools/tide.py.zip"), ["tide/README.md", "tide/requirements.txt", "tide/tide.py"]);
  t.same(namesIn("tools/knob.lua.zip"), ["knob/README.md", "knob/knob up.lua", "knob/knob.lua", "knob/knob/dial.png"]);
  t.equal(built.has("tools/shout.sh.zip"), false);
});

t.test("a licence in Markdown is packed too, in place of one further up", async (t) => {
  const { out } = await site({
    LICENSE: "All rights reserved.\n",
    "net/LICENSE.md": "# MIT License\n",
    "net/ping.sh": "# Pings.\n. ./hosts.sh\n",
    "net/hosts.sh": "# Names hosts.\n",
    "net/trace.sh": "# Traces.\n",
  });
  const members = unzipSync(readFileSync(join(out, "net/ping.sh.zip")));
  t.same(Object.keys(members).sort(), ["ping/LICENSE.md", "ping/hosts.sh", "ping/ping.sh"]);
  t.equal(Buffer.from(members["ping/LICENSE.md"]).toString(), "# MIT License\n");
});

t.test("a Markdown file that a script reads is packed, though it is a page", async (t) => {
  const { out, texts } = await site({
    "mail.sh": '# Mails.\ncat "$(dirname "$0")/letter.md"\n',
    "other.sh": "# Does other things.\n",
    "letter.md": "---\nowner: SECRET\n---\nDear all\n",
  });
  const members = unzipSync(readFileSync(join(out, "mail.sh.zip")));
  t.equal(Buffer.from(members["mail/letter.md"]).toString().trim(), "Dear all");
  t.same(texts("mail.sh.html", ".missing"), []);
});

t.test("an include from outside the source is named as missing, and not read", async (t) => {
  const root = tree({ "_lib.sh": "# SECRET\n", "src/bin/up.sh": '# Goes up.\n. "$(dirname "$0")/../../_lib.sh"\n' });
  const { texts, catalog } = await site(join(root, "src"));
  t.same(texts("bin/up.sh.html", ".missing code"), ["../../_lib.sh"]);
  t.same(
    catalog().resources.map(({ path }) => path),
    ["bin/up.sh"],
  );
});

t.test("a loaded helper is published but not listed", async (t) => {
  const listed = Object.fromEntries(built.catalog().resources.map(({ path, listed }) => [path, listed]));
  t.match(listed, { "backup/_common.sh": false, "tools/_lib/add.js": false, "backup/backup.sh": true });
  t.same([built.found, linkFaults(built.out)], [[], []]);
});

t.test("what is left out stays out, and the page says that it is missing", async (t) => {
  t.same(built.texts("tools/partial.sh.html", ".missing code"), [
    "_private.sh",
    "local.conf",
    ".hidden.sh",
    "_data.txt",
    "_drafts/new.sh",
    "gone.sh",
  ]);
  t.same(built.texts("backup/backup.sh.html", ".missing code"), [".env.example"]);
  t.same(built.texts("tools/greet.sh.html", ".missing"), []);
  const bytesOf = (path) => (path.endsWith(".zip") ? Object.values(membersOf(path)) : [built.read(path)]);
  t.same(
    filesIn(built.out).filter((path) => bytesOf(path).some((bytes) => Buffer.from(bytes).includes("SECRET"))),
    [],
  );
});

t.test("the code's parameters are shown where the header has none", async (t) => {
  t.same(built.texts("tools/Get-Tide.ps1.html", ".manual dt"), ["-Port", "-Days"]);
  t.same(built.texts("tools/Get-Tide.ps1.html", ".manual dd"), ["string · required", "int · default: 3"]);
  t.same(built.texts("tools/Get-Moon.ps1.html", ".manual dd"), ["The day."]);
});

t.test("what a script needs from outside leads to the search's filter", async (t) => {
  t.same(built.attributes("tools/Get-Tide.ps1.html", ".many a", "href"), ["../search.html?requires=Az"]);
});

t.test("the catalog gives each download with its checksum, also after an edit", async (t) => {
  const source = tree({ "a b.sh": "# One\n", "kit/CodeInfo.txt": "Description: A kit", "kit/data.txt": "1" });
  const first = await site(source);
  write(source, { "a b.sh": "# One\ntrue\n", "kit/data.txt": "2" });
  const { catalog, out } = await site(source, { out: first.out });
  const digestOf = (path) => {
    const bytes = readFileSync(join(out, path));
    return { url: encodeURI(path), sha256: hash("sha256", bytes), size: bytes.length };
  };
  t.same(
    catalog().resources.map(({ download }) => download),
    ["a b.sh", "kit.zip"].map(digestOf),
  );
});
