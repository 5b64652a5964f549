import { appendFileSync, chmodSync, cpSync, existsSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import t from "tap";
import { openSession } from "../lib/pipeline/session.ts";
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
const bodyEdit = fc
  .tuple(fc.nat(), fc.constantFrom("More", "[gone](gone.md)", "[part](/a/one.md#part)", "## Part", "$x^2$"))
  .map(([at, text]) => (source) => {
    const files = filesIn(source).filter((file) => /^(?:a|b|k)\/[^_]*$|^filler\/3\.md/.test(file));
    appendFileSync(join(source, files[at % files.length]), `\n\n${text}\n`);
  });

t.test("after any edits, a rebuild and a preview equal a clean build", async (t) => {
  // With a page size of three, these few pages also move from one page of a list to the next.
  const few = Object.entries(START).filter(([path]) => !/^filler\/(?![0-3]\.)/.test(path));
  const { source, out } = await site({
    ...Object.fromEntries(few),
    "codeshelf.yaml": "url: https://x.example\npageSize: 3",
  });
  const [within, preview] = [openSession({ watching: true }), tree()];
  t.teardown(() => within.close());
  const published = (folder) => Object.entries(snapshot(folder)).filter(([path]) => !/manifest|build-cache/.test(path));
  const rounds = fc.sample(fc.array(step, { minLength: 1, maxLength: 3 }), { seed: 4, numRuns: 25 });
  // Edits below the first paragraph leave the skeleton alone, which takes a shorter way through the build.
  const bodyEdits = fc.sample(fc.array(bodyEdit, { minLength: 1, maxLength: 2 }), { seed: 4, numRuns: 12 });
  for (const [at, edits] of rounds.flatMap((round, at) => (at % 2 ? [round, bodyEdits.pop()] : [round])).entries()) {
    for (const edit of edits) edit(source);
    const [again, watched, clean] = await Promise.all([
      site(source, { out }),
      site(source, { within, preview }),
      site(source),
    ]);
    t.ok(clean.summary);
    t.same([again.found, snapshot(out)], [clean.found, snapshot(clean.out)], `round ${at}`);
    t.same([watched.found, published(preview)], [clean.found, published(clean.out)], `preview ${at}`);
  }
});

t.test("an edit renders and writes only what it touches", async (t) => {
  const { source, out } = await site(START);
  write(source, { "filler/3.md": "Filler 3\n\nMore" });
  t.match(
    (await site(source, { out })).summary.counts,
    { rendered: 1, written: 5 },
    "with its search text, its terms and the cache",
  );
  t.ok((await site(source, { out, force: true })).summary.counts.rendered > 25);
});

t.test("a resource's page shows its new size, also where it has no listing", async (t) => {
  for (const text of ["# Description: d\n", "\0binary"]) {
    const { source, out } = await site({ "a.sh": text, "b.sh": "# B" });
    write(source, { "a.sh": `${text}\n${"x".repeat(3000)}` });
    t.equal((await site(source, { out })).summary.counts.rendered, 1);
    t.same(snapshot(out), snapshot((await site(source)).out));
  }
});

t.test("text below the first paragraph reaches feeds, extra outputs and link checks", async (t) => {
  const { source, out, found } = await site({
    "codeshelf.yaml": "url: https://x.example\noutputs: [{ template: all.txt }]",
    "_templates/all.txt": "$for(pages)$$it.content$$endfor$",
    "post.md": "---\ndate: 2020-01-01\n---\nOpening\n\n## Part",
    "other.md": "[part](post.md#part)",
  });
  t.same(found, []);
  write(source, { "post.md": "---\ndate: 2020-01-01\n---\nOpening\n\n## Renamed" });
  const again = await site(source, { out });
  t.same(again.found, ["other.md:1 broken-anchor"]);
  for (const path of ["feed.xml", "rss.xml", "all.txt"]) t.match(again.read(path), "Renamed", path);
});

t.test("committing an in-place build leaves nothing to do", async (t) => {
  const cwd = tree({ "a.sh": "# Description: d", "b.md": "B" });
  const commit = async () => {
    await execa("git", ["add", "."], { cwd });
    await execa("git", ["-c", "user.name=t", "-c", "user.email=t@x.example", "commit", "-m", "m"], { cwd });
  };
  await execa("git", ["init"], { cwd });
  await commit();
  await site(cwd, { inPlace: true });
  await commit();
  t.match((await site(cwd, { inPlace: true })).summary.counts, { rendered: 0, written: 0, removed: 0 });
});

t.test("while watching, force renders every page again", async (t) => {
  const [within, preview] = [openSession({ watching: true }), tree()];
  t.teardown(() => within.close());
  const { source, summary } = await site({ "a.md": "A" }, { within, preview });
  t.equal((await site(source, { within, preview })).summary.counts.rendered, 0);
  t.equal((await site(source, { within, preview, force: true })).summary.counts.rendered, summary.counts.rendered);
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
      "codeshelf.yaml": `timeout: ${pandoc === "bundled" ? 8 : 3}`,
    };
    t.same((await site(files, { pandoc })).found, ["filler/12.md timeout"]);
  });
}

t.test("the cache remembers what was read from published text, and from no other", async (t) => {
  const { source, out, read } = await site({
    "a.md": "---\nnote: SECRET\n---\nSummed up",
    "b.md": "---\nreplace: {pattern: SECRET, with: known}\n---\nA SECRET",
    "c.md": "---\nexpand: true\n---\n{% comment %}SECRET{% endcomment %}Shown",
    "d/index.md": "---\ndraft: true\ndate: 2020-01-01\n---\nSECRET",
    "e.xyz": "#!/bin/sh\n% Said with a percent sign\n# Said with a hash",
  });
  t.match(read("assets/codeshelf/build-cache.json"), /Summed up/);
  t.notMatch(read("assets/codeshelf/build-cache.json"), /SECRET/);
  write(source, { "codeshelf.yaml": "languages: {Xyz: {extensions: [xyz], lineComments: ['%']}}" });
  t.equal((await site(source, { out })).catalog().resources[0].description, "Said with a percent sign");
});

t.test("a helper that is published only because a script loads it is cached without that reason", async (t) => {
  const files = { "run.sh": "# Description: Runs\n. ./_lib.sh\n", "_lib.sh": "# Description: Helps with all\n" };
  const { source, out } = await site(files);
  t.equal((await site(source, { out })).summary.counts.written, 0);
  await site(write(source, { "codeshelf.yaml": "include: [_lib.sh]" }), { out });
  t.same(snapshot(out), snapshot((await site(source)).out));
});
