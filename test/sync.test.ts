import { readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import t from "tap";
import { END, STAMP, START } from "../lib/features/sync/markers.ts";
import { runSync } from "../lib/pipeline/run-sync.ts";
import { cli, session, site, snapshot, tree, viewOf, write } from "./support/site.ts";

const SCRIPTS = { "Files/a b.sh": "# Description: Splits at | and *", "Text/é.py": "# Description: Zählt `a|b`" };
const sync = (source, options = {}) => runSync({ source, ...options }, session);
const found = ({ problems }) => problems.map(({ path, line, code }) => `${path}:${line} ${code}`);

t.test("sync writes a table for each folder, and --check fails while it is stale", async (t) => {
  const cwd = tree({ ...SCRIPTS, "README.md": `# Shelf\n\n${START}\n${END}\n\nThanks.` });
  t.match(await cli(["sync", "--check"], { cwd }), { exitCode: 1, stderr: /README.md: warning: this is out of date/ });
  t.match(await cli(["sync"], { cwd }), { exitCode: 0, stderr: "Wrote README.md" });
  const table = (row) => `| Name | Description |\n| --- | --- |\n| ${row} |`;
  t.equal(
    viewOf(cwd).read("README.md"),
    [
      `# Shelf\n\n${START}\n${STAMP}`,
      "### Files",
      table("[a b.sh](Files/a%20b.sh) | Splits at \\| and \\*"),
      "### Text",
      table("[é.py](Text/%C3%A9.py) | Zählt `a\\|b`"),
      END,
      "Thanks.",
    ].join("\n\n"),
  );
  t.match(await cli(["sync", "--check"], { cwd }), { exitCode: 0, stderr: "Up to date." });

  write(cwd, { "Files/a b.sh": "ls", "all.md": viewOf(cwd).read("README.md") });
  const built = await site(cwd);
  t.same(built.catalog().resources[0].description, "", "a table describes nothing");
  t.same([built.texts("index.html", "table"), built.texts("all.html", "table").length], [[], 2]);
  t.match(built.read("index.html"), "Thanks.");
  t.same((await sync(cwd)).written, ["README.md", "all.md"]);
});

t.test("every other byte stays, and the table follows the file's encoding and line ends", async (t) => {
  const [before, after] = [`# Grüße \r\n\n\`\`\`\r\n${START}\r\n\`\`\`\r\n${START}`, `${END}\r\nà \x1a`];
  const encodings = {
    "UTF-8 with a mark": [(text) => Buffer.from(text), "\ufeff", "Zählt"],
    "Windows-1252": [(text) => Buffer.from(text, "latin1"), "", "Z&#228;hlt"],
    "UTF-16": [(text) => Buffer.from(text, "utf16le"), "\ufeff", "Zählt"],
    "UTF-16, big end first": [(text) => Buffer.from(text, "utf16le").swap16(), "\ufeff", "Zählt"],
  };
  for (const [name, [encode, mark, word]] of Object.entries(encodings)) {
    const source = tree({
      ...SCRIPTS,
      "README.md": encode(`${mark}${before}\r\n${after}`),
      "_templates/table.md.liquid": "{{ resources.last.description | truncate: 5, '' }}\nb",
    });
    await sync(source);
    const expected = encode(`${mark}${before}\r\n${STAMP}\r\n\r\n${word}\r\nb\r\n\r\n${after}`);
    t.equal(readFileSync(join(source, "README.md"), "hex"), expected.toString("hex"), name);
    t.same(found(await sync(source, { check: true })), []);
  }
});

t.test("after an error no file is written", async (t) => {
  const faults = [
    [{ "b.md": `\n${START}` }, "b.md:2 sync"],
    [{ "b.md": `${END}\n${START}` }, "b.md:1 sync"],
    [{ "b.md": `${START}\n${END}\n${START}\n${END}` }, "b.md:3 sync"],
    [{ "_templates/table.md.liquid": "{% if %}" }, "_templates/table.md.liquid:1 expand"],
    [{ "_templates/table.md.liquid": END }, "README.md:1 sync"],
    [{ "b.md": "Mine", "codeshelf.yaml": "sync: {template: table.md.liquid, path: b.md}" }, "b.md:1 sync"],
  ];
  for (const [files, expected] of faults) {
    const source = tree({ ...SCRIPTS, "README.md": `${START}\n${END}`, ...files });
    const before = snapshot(source);
    t.same(found(await sync(source)), [expected]);
    t.same(snapshot(source), before);
  }
  t.match(await sync(tree(SCRIPTS)).catch(String), "there is nothing to keep");
  for (const path of ["../a.txt", ".git/config", "codeshelf.yaml", "Files/a b.sh"])
    t.match(
      await sync(tree(SCRIPTS), { settings: { sync: [{ template: "table.md.liquid", path }] } }).catch(String),
      "cannot write",
    );
});

t.test("descriptions that only a hand-kept table holds are printed as cards first", async (t) => {
  const rows = [
    "Script | Description",
    "-|-",
    "[a](a.sh) | Copies: **all** \\| more",
    "`b` | backs up",
    "c.sh | Tidies",
    "gone | Was here",
  ];
  const files = { "a.sh": "ls", "b.sh": "# Backs up.", "c.sh": "# Cleans the house", "d.sh": "ls" };
  const readme = `${START}\n\n${rows.join("\n")}\n\n- [d.sh](d.sh): Draws a small map\n${END}`;
  const source = tree({ ...files, "README.md": readme });
  const stopped = await sync(source);
  t.same(found(stopped), ["README.md:8 sync", "README.md:1 sync", "README.md:1 hand-kept"]);
  t.same(load(stopped.settings).variables, { "Description as written": { "a.sh": "Copies: **all** \\| more" } });
  t.same(load(stopped.settings).cards, {
    "a.sh": { description: "Copies: all | more" },
    "c.sh": { description: "Tidies" },
    "d.sh": { description: "Draws a small map" },
  });
  t.equal(viewOf(source).read("README.md"), readme);
  write(source, { "codeshelf.yaml": stopped.settings });
  t.same((await sync(source)).written, ["README.md"]);
  t.match(viewOf(source).read("README.md"), "| [a.sh](a.sh) | Copies: all \\| more |\n| [b.sh](b.sh) | Backs up. |");
});

t.test("sync keeps a whole file", async (t) => {
  const source = tree({
    ...SCRIPTS,
    "codeshelf.yaml": "sync: {template: names.json.liquid, path: _data/names.json}",
    "_templates/names.json.liquid": '{{ resources | map: "name" | json }}\n',
  });
  await sync(source);
  t.equal(viewOf(source).read("_data/names.json"), '["a b.sh","é.py"]\n');
  write(source, { "_data/names.json": "[]\r\n" });
  await sync(source);
  t.equal(viewOf(source).read("_data/names.json"), '["a b.sh","é.py"]\r\n');
});

t.test("a template can keep values from the file that it replaces", async (t) => {
  const source = tree({
    ...SCRIPTS,
    "codeshelf.yaml": "sync: {template: votes.yaml.liquid}",
    "_templates/votes.yaml.liquid":
      '{% for it in resources %}{{ it.name }}: {{ previous[it.name] | default: "new" }}\n{% endfor %}',
  });
  const votes = () => viewOf(source).read("votes.yaml");
  await sync(source);
  t.equal(votes(), "a b.sh: new\né.py: new\n");
  write(source, { "votes.yaml": '\ufeff{"é.py": 1.10, "gone.sh": 3}' });
  await sync(source);
  t.match(votes(), /a b.sh: new\né.py: 1.10\n$/, "JSON is read too, and a number stays as it was written");
  t.same(found(await sync(source, { check: true })), []);

  const conflict = "é.py: 4\n<<<<<<< HEAD\na b.sh: 5\n";
  write(source, { "votes.yaml": conflict });
  const { problems } = await sync(source);
  t.match(problems, [{ path: "_templates/votes.yaml.liquid", message: /^"previous" .* votes.yaml:\d: invalid YAML/ }]);
  t.equal(votes(), conflict);
});
