// `make bench`, or `npm run bench -- [articles] [archive] [scale] [search]` for some parts.
// ARCHIVE names a real archive to use instead of the generated one.

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { $ } from "zx";
import { PACKAGE_ROOT } from "../../lib/read/package.ts";
import { launch, liveReload } from "./browser.ts";
import { write, writeArchive, writeArticles } from "./input.ts";
import { type Run, type Sample, sideBySide, timed } from "./measure.ts";
import { barePandoc, cold, eleventy, hugo } from "./rivals.ts";
import { benchSearch } from "./search.ts";

const work = mkdtempSync(join(tmpdir(), "codeshelf-bench-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));
const at = (name: string): string => join(work, name);
const wanted = (part: string): boolean => process.argv.length === 2 || process.argv.includes(part);

for (const program of ["pandoc", "hugo"]) {
  if ((await $({ nothrow: true, quiet: true })`${program} --help`).ok) continue;
  console.error(`The benchmark needs ${program}. On Debian: apt-get install pandoc hugo chromium`);
  process.exit(2);
}
const tarball = (await $({ cwd: PACKAGE_ROOT, quiet: true })`npm pack --pack-destination ${work}`).lines().at(-1) ?? "";
write(at("package.json"), "{}");
await $({ cwd: work, quiet: true })`npm install --prefer-offline ${at(tarball)}`;
const bin = at("node_modules/codeshelf/dist/codeshelf.js");

function codeshelf(source: string, out: string, ...flags: string[]): Run {
  return () => timed(process.execPath, [bin, source, "--out", at(out), "--quiet", ...flags], work);
}

function coldBuild(source: string, ...flags: string[]): Run {
  return cold(at("out"), codeshelf(source, "out", ...flags));
}

function ratio(what: string, ours: Sample, theirs: Sample, limit: number): void {
  const value = ours.seconds / theirs.seconds;
  console.log(`  ${what}: ${value.toFixed(2)}x, ${value <= limit ? "within" : "OVER"} ${limit}x`);
}

const articles = writeArticles(at("articles"), 2000);
const runEleventy = eleventy(at("eleventy"), articles);
const browser = await launch();

if (wanted("articles")) {
  const rebuild = codeshelf(articles, "kept");
  await rebuild();
  const preview = await liveReload(browser, bin, writeArticles(at("served"), 2000));
  const edited =
    (change: (text: string) => string): Run =>
    () => {
      const file = join(articles, "topic1/post1.md");
      write(file, change(readFileSync(file, "utf8")));
      return rebuild();
    };
  const times = await sideBySide(11, {
    Hugo: hugo(at("hugo"), articles),
    Eleventy: runEleventy,
    "bare pandoc loop": barePandoc(at("bare"), articles),
    cold: coldBuild(articles),
    "one edit": edited((text) => `${text}\nMore.\n`),
    "one new title": edited((text) => text.replace("title: ", "title: A ")),
    "no edit": rebuild,
    "save to reload": preview.run,
  });
  preview.stop();
  ratio("cold / Eleventy", times.cold, times.Eleventy, 2);
  ratio("cold / bare pandoc loop", times.cold, times["bare pandoc loop"], 1.3);
  ratio("one edit / Hugo", times["one edit"], times.Hugo, 0.75);
  ratio("one new title / Hugo", times["one new title"], times.Hugo, 0.75);
  ratio("save to reload / Hugo", times["save to reload"], times.Hugo, 0.4);
  await sideBySide(1, { "cold, bundled": coldBuild(articles, "--pandoc", "bundled") });
}

if (wanted("archive")) {
  // The size of the PureBasic code archive.
  const archive = process.env["ARCHIVE"] ?? writeArchive(at("archive"), 229, 22_000, 4);
  const times = await sideBySide(5, {
    Eleventy: runEleventy,
    archive: coldBuild(archive),
    "archive, bundled": coldBuild(archive, "--pandoc", "bundled"),
  });
  ratio("archive / Eleventy", times.archive, times.Eleventy, 2);
  ratio("bundled / native", times["archive, bundled"], times.archive, 4);
}

if (wanted("scale")) {
  const times = await sideBySide(3, {
    "2,000 articles": coldBuild(articles),
    "20,000 articles": coldBuild(writeArticles(at("many-articles"), 20_000)),
    "2,500 resources": coldBuild(writeArchive(at("resources"), 2500, 4000, 10)),
    "25,000 resources": coldBuild(writeArchive(at("many-resources"), 25_000, 4000, 10)),
  });
  ratio("10x the articles", times["20,000 articles"], times["2,000 articles"], 11);
  ratio("10x the resources", times["25,000 resources"], times["2,500 resources"], 11);
}

await browser.close();
if (wanted("search")) await benchSearch();
