// `make bench`, or `npm run bench -- PART…`. docs/performance.md names the parts, and the variables that name real trees.

import { appendFileSync, cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { $ } from "zx";
import { lazily } from "../../lib/core/collections.ts";
import { PACKAGE_ROOT } from "../../lib/read/package.ts";
import { launch, liveReload } from "./browser.ts";
import { write, writeArchive, writeArticles } from "./input.ts";
import { type Run, type Sample, sideBySide, timed } from "./measure.ts";
import { cold, doxygen, eleventy, hugo } from "./rivals.ts";
import { benchSearch } from "./search.ts";

const RELEASE = "8e125f7";
const ROUNDS = Number(process.env["ROUNDS"] ?? 7);

const work = mkdtempSync(join(tmpdir(), "codeshelf-bench-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));
const at = (name: string): string => join(work, name);

for (const program of ["pandoc", "hugo", "doxygen"]) {
  if ((await $({ nothrow: true, quiet: true })`${program} --help`).ok) continue;
  console.error(`The benchmark needs ${program}. On Debian: apt-get install pandoc hugo doxygen chromium`);
  process.exit(2);
}

async function installed(name: string, specifier: string): Promise<string> {
  write(at(`${name}/package.json`), "{}");
  await $({ cwd: at(name), quiet: true })`npm install --prefer-offline ${specifier}`;
  return at(`${name}/node_modules/codeshelf/dist/codeshelf.js`);
}

const tarball = (await $({ cwd: PACKAGE_ROOT, quiet: true })`npm pack --pack-destination ${work}`).lines().at(-1) ?? "";
const ours = await installed("ours", at(tarball));
const release = lazily(() => installed("release", `git+${pathToFileURL(PACKAGE_ROOT).href}#${RELEASE}`));

function building(bin: string, source: string, out: string, ...flags: string[]): Run {
  return () => timed(process.execPath, [bin, source, "--out", at(out), "--quiet", ...flags], work);
}

function coldBuild(bin: string, source: string, ...flags: string[]): Run {
  return cold(at("out"), building(bin, source, "out", ...flags));
}

function ratio(what: string, sample: Sample, other: Sample, limit: number): void {
  const value = sample.seconds / other.seconds;
  console.log(`  ${what}: ${value.toFixed(2)}x, ${value <= limit ? "within" : "OVER"} ${limit}x`);
}

/** The real tree that a variable names, else a generated one. */
function treeOf(variable: string, generate: (folder: string) => string): string {
  const given = process.env[variable];
  console.log(given ? `${variable}=${given}` : `${variable} is not set, so this input is generated`);
  return given ? realpathSync(given) : generate(at(variable));
}

async function benchArchive(): Promise<void> {
  const source = treeOf("ARCHIVE", (folder) => writeArchive(folder, 229, 22_000, 4));
  const before = await release();
  const times = await sideBySide(ROUNDS, {
    "release, bundled": coldBuild(before, source, "--pandoc", "bundled"),
    bundled: coldBuild(ours, source, "--pandoc", "bundled"),
    "release, native": coldBuild(before, source),
    native: coldBuild(ours, source),
  });
  ratio("bundled / release", times.bundled, times["release, bundled"], 0.6);
}

/** Edits the description of the first script that holds it as written, in a copy of the tree. */
function headerEdit(source: string, catalog: string): Parameters<typeof liveReload>[2] {
  type Card = { path: string; url: string; description: string; listed: boolean };
  const textOf = ({ path }: Card): string => readFileSync(join(source, path), "utf8");
  const card = (JSON.parse(readFileSync(catalog, "utf8")) as { resources: Card[] }).resources.find(
    (each) =>
      each.listed &&
      !each.url.endsWith("index.html") &&
      each.description.length > 30 &&
      textOf(each).includes(each.description),
  );
  if (!card) throw new Error("no script holds its description");
  const text = textOf(card);
  const save = (word: string): void =>
    write(
      join(source, card.path),
      text.replace(card.description, () => card.description.replace(" ", ` ${word} `)),
    );
  return { url: card.url, save };
}

async function benchScripts(): Promise<void> {
  const source = treeOf("SCRIPTS", (folder) => writeArchive(folder, 1300, 4000, 5));
  const times = await sideBySide(ROUNDS, {
    release: coldBuild(await release(), source),
    cold: coldBuild(ours, source),
  });
  ratio("cold / release", times.cold, times.release, 0.85);
  cpSync(source, at("served"), { recursive: true, verbatimSymlinks: true });
  const browser = await launch();
  const preview = await liveReload(
    browser,
    [ours, "serve", at("served")],
    headerEdit(at("served"), at("out/catalog.json")),
  );
  const { saved } = await sideBySide(ROUNDS, { saved: preview.run });
  await preview.stop().then(() => browser.close());
  ratio("a header's save to reload / cold", saved, times.cold, 0.1);
}

async function benchC(): Promise<void> {
  const source = process.env["C_CODE"];
  if (!source) return console.log("C_CODE is not set, so Doxygen does not run");
  const times = await sideBySide(ROUNDS, {
    Doxygen: doxygen(at("doxygen"), realpathSync(source)),
    release: coldBuild(await release(), realpathSync(source)),
    cold: coldBuild(ours, realpathSync(source)),
  });
  ratio("cold / Doxygen", times.cold, times.Doxygen, 2);
}

async function benchMarkdown(): Promise<void> {
  const source = treeOf("MARKDOWN", (folder) => writeArticles(folder, 650));
  const times = await sideBySide(ROUNDS, {
    Hugo: hugo(at("hugo-pages"), source),
    Eleventy: eleventy(at("eleventy-pages"), source),
    release: coldBuild(await release(), source),
    cold: coldBuild(ours, source),
    bundled: coldBuild(ours, source, "--pandoc", "bundled"),
  });
  ratio("cold / Eleventy", times.cold, times.Eleventy, 3);
}

async function benchArticles(): Promise<void> {
  const source = writeArticles(at("articles"), 2000);
  const file = join(source, "topic1/post1.md");
  const rebuild = building(ours, source, "kept");
  await rebuild();
  const after = (change: () => void) => (): Promise<Sample> => (change(), rebuild());
  const times = await sideBySide(ROUNDS, {
    Hugo: hugo(at("hugo"), source),
    Eleventy: eleventy(at("eleventy"), source),
    cold: coldBuild(ours, source),
    "one edit": after(() => appendFileSync(file, "\nMore.\n")),
    "one new title": after(() => write(file, readFileSync(file, "utf8").replace("title: ", "title: A "))),
    "no edit": rebuild,
  });
  ratio("one edit / Hugo", times["one edit"], times.Hugo, 0.75);
}

async function benchScale(): Promise<void> {
  const times = await sideBySide(Math.min(ROUNDS, 3), {
    "2,000 articles": coldBuild(ours, writeArticles(at("few-articles"), 2000)),
    "20,000 articles": coldBuild(ours, writeArticles(at("many-articles"), 20_000)),
    "2,500 resources": coldBuild(ours, writeArchive(at("resources"), 2500, 4000, 10)),
    "25,000 resources": coldBuild(ours, writeArchive(at("many-resources"), 25_000, 4000, 10)),
  });
  ratio("10x the articles", times["20,000 articles"], times["2,000 articles"], 11);
  ratio("10x the resources", times["25,000 resources"], times["2,500 resources"], 11);
}

const PARTS = {
  archive: benchArchive,
  scripts: benchScripts,
  c: benchC,
  markdown: benchMarkdown,
  articles: benchArticles,
  scale: benchScale,
  search: benchSearch,
};

for (const [name, part] of Object.entries(PARTS)) {
  if (process.argv.length > 2 && !process.argv.includes(name)) continue;
  console.log(`\n# ${name}`);
  await part();
}
