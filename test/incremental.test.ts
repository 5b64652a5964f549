import { chmodSync, cpSync, existsSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import t from "tap";
import { cli, ENGINES, FILLER, filesIn, NATIVE, POSIX, site, snapshot, tree, write } from "./support/site.ts";

const START = {
  ...FILLER,
  "codeshelf.yaml": "url: https://x.example\npageSize: 30",
  "a/one.md": "---\ndate: 2020-01-01\n---\n[[Two]] [two](../b/two.md) ![i](/i.png)",
};
const PATHS = ["a/one.md", "b/two.md", "b/README.md", "a/x.sh", "b/y[Win].pb", "k/CodeInfo.txt", "k/m.c", "i.png"];
const TEXTS = [
  "# Two\n\nText",
  "---\ndate: 2021-02-03\ntags: [t]\n---\n[one](/a/one.md)",
  "---\ndraft: true\n---",
  "# Requires: y\n",
  "; Description: d\n; Tags: t",
];
const SETTINGS = [
  { "_templates/footer.html": "<footer>$title$</footer>" },
  { "a/_templates/card.html": "<p>$it.title$</p>" },
  { "_templates/line.html": "<i>$code$</i>" },
  { "b/_folder.yaml": "permalink: :year/:slug/\nlanguage: fr" },
  { "a/_folder.yaml": "css: /_x.css\ninline: true", "_x.css": "a{}" },
  { "_x.css": "b{}" },
];
const path = fc.constantFrom(...PATHS);
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(path, fc.constantFrom(...TEXTS)).map(
      ([file, text]) =>
        (source) =>
          write(source, { [file]: text }),
    ),
  },
  fc
    .constantFrom(...PATHS, "_templates", "b")
    .map((file) => (source) => rmSync(join(source, file), { recursive: true, force: true })),
  path.map(
    (file) => (source) =>
      existsSync(join(source, file)) && renameSync(join(source, file), join(source, file.replace(".", "-moved."))),
  ),
  fc.constantFrom(...SETTINGS).map((files) => (source) => write(source, files)),
);

t.test("after any edits, a rebuild equals a clean build", async (t) => {
  const { source, out } = await site(START);
  for (const [at, edits] of fc
    .sample(fc.array(step, { minLength: 1, maxLength: 3 }), { seed: 4, numRuns: 25 })
    .entries()) {
    for (const edit of edits) edit(source);
    const [again, clean] = await Promise.all([site(source, { out }), site(source)]);
    t.ok(clean.summary);
    t.same([again.found, snapshot(out)], [clean.found, snapshot(clean.out)], `round ${at}`);
  }
});

t.test("an edit renders only what it touches", async (t) => {
  const { source, out } = await site(START);
  write(source, { "filler/3.md": "Filler 3\n\nMore" });
  t.equal((await site(source, { out })).summary.counts.rendered, 1);
  t.ok((await site(source, { out, force: true })).summary.counts.rendered > 25);
});

t.test("damage heals", async (t) => {
  const { source, out } = await site(START);
  const clean = snapshot(out);
  for (const file of ["a/one.html", "assets/codeshelf/build-cache.json", ".codeshelf-manifest.json"]) {
    write(out, { [file]: "{ damaged", "index.html": "edited" });
    rmSync(join(out, "feed.xml"));
    await site(source, { out });
    t.same(snapshot(out), clean, file);
  }
});

t.test(
  "with nothing to do, no pandoc starts and no file is touched",
  { skip: NATIVE.skip || POSIX.skip },
  async (t) => {
    const tools = tree({ spy: '#!/bin/sh\necho "$@" >> "$(dirname "$0")/log"\nexec pandoc "$@"\n', log: "" });
    chmodSync(join(tools, "spy"), 0o755);
    const files = { "a.md": "A", "b.rst": "B", "codeshelf.yaml": "formats: [rst]" };
    const [first, restored] = [tree(), tree()];
    await cli([tree(files), "-o", first, "--pandoc", join(tools, "spy")]);
    t.match(readFileSync(join(tools, "log"), "utf8"), "--metadata-file");
    cpSync(first, restored, { recursive: true });
    write(tools, { log: "" });
    const times = () => [".", ...filesIn(restored)].map((file) => statSync(join(restored, file)).mtimeMs);
    const before = times();
    t.match((await cli([tree(files), "-o", restored, "--pandoc", join(tools, "spy")])).stdout, "nothing changed");
    t.equal(readFileSync(join(tools, "log"), "utf8"), "");
    t.same(times(), before);
  },
);

for (const [pandoc, options] of ENGINES) {
  t.test(`a hanging page is named and ended, with ${pandoc}`, options, async (t) => {
    // pandoc's own Markdown reader takes exponential time on nested brackets.
    const files = {
      ...FILLER,
      "filler/12.md": `---\nmarkdown: markdown\n---\n${"[*_^[~".repeat(60)}a`,
      "codeshelf.yaml": "timeout: 8",
    };
    t.same((await site(files, { pandoc })).found, ["filler/12.md timeout"]);
  });
}
