import { chmodSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import t from "tap";
import { END, START } from "../lib/features/sync/markers.ts";
import { runCheck } from "../lib/pipeline/run-check.ts";
import { runSync } from "../lib/pipeline/run-sync.ts";
import { readOwnFile } from "../lib/read/package.ts";
import { newCheckout } from "./support/checkout.ts";
import { session, tree, viewOf, write } from "./support/site.ts";

/** The files that the manual prints in the recipe whose heading starts so. */
function recipe(heading) {
  const section = readOwnFile("docs/recipes.md").split(`\n## ${heading}`)[1].split("\n## ")[0];
  return Object.fromEntries(
    [...section.matchAll(/^`(.+)`:\n```\w*\n([^]*?)^```$/gm)].map(([, path, text]) => [path, text]),
  );
}

t.test("a README table with a column of your own", async (t) => {
  const head = "| Script | Original Source | Description |\n| ------ | --------------- | ----------- |\n";
  const rows =
    "| `git-prune` | Ada's [notes](https://example.org/) | Cuts old branches. |\n| `git-tidy` | Ben | Tidies `git log` with [less](https://example.org/l). |\n";
  const source = tree({
    "README.md": `# Tools\n${START}\n${head}${rows.replace("`git-tidy`", "`git-tidy FILE`")}${END}`,
    "bin/git-prune": "#!/bin/sh\nls",
    "bin/git-tidy": "#!/bin/sh\nls -l",
  });
  const { settings } = await runSync({ source }, session);
  const added = "#!/bin/sh\n# Description: Shows who wrote what\n# Author: Cy Marsh";
  write(source, { ...recipe("A README table"), "codeshelf.yaml": settings, "bin/git-who": added });
  await runSync({ source }, session);
  t.match(
    viewOf(source).read("README.md"),
    `${head}${rows}| \`git-who\` | Cy Marsh | Shows who wrote what |\n\n${END}`,
  );
});

t.test("a YAML index of Perl scripts", async (t) => {
  const files = recipe("A YAML index");
  const { root, commit } = newCheckout({
    "scripts/idle.pl": "$VERSION = 2;\n%IRSSI = (HIDDEN => 1);\nIrssi::command_bind($IRSSI{name}, 'idle');",
    "scripts/bell.pl": "1;",
    "_data/scripts.yaml": ["idle.pl", "bell.pl"]
      .map((name) => `- {filename: ${name}, modified: 2003-01-02 03:04:05, commands: stale}\n`)
      .join(""),
  });
  const imported = commit("2014-05-06", "Import");
  const settings = files["codeshelf.yaml"].replace(/[\da-f]{40}/, imported);
  write(root, { ...files, "codeshelf.yaml": settings });
  commit("2024-03-04", "Rewrite", {
    "scripts/bell.pl": `use strict;\nuse POSIX;\nuse Sound::Bell;\nour $VERSION = '1.10';
# contact => 'old'
my %sound = (name => 'gong', url => 'https://example.org/');
eval { require Sound::Gong };
our %IRSSI = (
  authors => 'Ada Quill', contact => "ada\\@example.org",
  name => 'bell',
  description => 'Rings: ' .
    'twice',
  license => 'ISC',
);
Irssi::command_bind('ring', 'ring');
Irssi::command_bind help => \\&help;`,
  });
  await runSync({ source: root }, session);
  t.strictSame(load(viewOf(root).read("_data/scripts.yaml")), [
    {
      filename: "bell.pl",
      language: "Perl",
      version: "1.10",
      modified: "2024-03-04 12:00:00",
      authors: "Ada Quill",
      contact: "ada@example.org",
      description: "Rings: twice",
      license: "ISC",
      name: "bell",
      commands: "ring",
      modules: "Sound::Bell Sound::Gong",
    },
    {
      filename: "idle.pl",
      name: "idle",
      language: "Perl",
      version: "2",
      modified: "2003-01-02 03:04:05",
      HIDDEN: "1",
      commands: "idle",
    },
  ]);
  t.same((await runSync({ source: root }, session)).written, []);
});

t.test("rules for headers that a tool reads", async (t) => {
  const script = (...fields) => `#!/bin/sh\n${fields.map((field) => `# @raycast.${field}\n`).join("")}`;
  const source = tree({
    ...recipe("Rules for headers"),
    "good.sh": script(
      "schemaVersion 1",
      "title Good",
      "mode inline",
      "refreshTime 10m",
      "icon good.svg",
      'argument1 {"type": "text"}\n#   Note: any word will do',
    ),
    "Tools/Report.swift": "import Foundation",
    "good.svg": "<svg/>",
    "Bad One.sh": script(
      "schemaVersion 1",
      "mode loud",
      "refreshTime soon",
      "icon bad.svg",
      'argument1 {"type": "text",}',
    ),
  });
  for (const name of ["good.sh", "Bad One.sh"]) chmodSync(join(source, name), 0o755);
  const { problems } = await runCheck([source], {}, session);
  t.same(
    problems.map(({ path, code }) => `${path} ${code}`).sort(),
    ["field-file", "field-json", "field-pattern", "field-value", "name-pattern", "required-field"].map(
      (code) => `Bad One.sh ${code}`,
    ),
  );
});
