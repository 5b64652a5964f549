// `make bench`, or `make bench ROWS="edit serve"`. docs/performance.md lists the rows and the variables.

import { appendFileSync, cpSync, readFileSync, realpathSync } from "node:fs";
import { loadavg } from "node:os";
import { join } from "node:path";
import { $ } from "zx";
import { lazily } from "../../lib/core/collections.ts";
import { launch, liveReload } from "./browser.ts";
import { type ScriptEdits, scriptEdits } from "./edits.ts";
import { write, writeArchive, writeArticles } from "./input.ts";
import { type Run, type Sample, sideBySide } from "./measure.ts";
import { at, building, coldBuild, ours, release } from "./programs.ts";
import { doxygen, eleventy, hugo } from "./rivals.ts";
import { benchSearch } from "./search.ts";

const ROUNDS = Number(process.env["ROUNDS"] ?? 7);
/** For rows in which one run takes a minute or more. */
const FEW_ROUNDS = Math.min(ROUNDS, 3);

function report(what: string, value: number, unit: string, limit?: number): void {
  const verdict = limit === undefined ? "" : `, ${value <= limit ? "within" : "OVER"} ${limit}${unit}`;
  console.log(`  ${what}: ${value.toFixed(unit === "x" ? 2 : 0)}${unit}${verdict}`);
}

function ratio(what: string, sample: Sample, other: Sample, limit?: number): void {
  report(what, sample.seconds / other.seconds, "x", limit);
}

/** The real tree that a variable names, else a generated one. */
function treeOf(variable: string, generate: (folder: string) => string): string {
  const given = process.env[variable];
  console.log(given ? `${variable}=${given}` : `${variable} is not set, so this input is generated`);
  return given ? realpathSync(given) : generate(at(variable));
}

function after(change: () => void, run: Run): Run {
  return () => (change(), run());
}

const scripts = lazily(() => treeOf("SCRIPTS", (folder) => writeArchive(folder, 1300, 4000, 5)));

type Editable = ScriptEdits & { bin: string; source: string; rebuild: Run };

/** Each program gets its own copy of the scripts, built once. Both edit the same script. */
const editable = lazily(async (): Promise<[Editable, Editable]> => {
  async function copyFor(name: string, bin: string): Promise<Editable> {
    const source = at(`${name}-scripts`);
    cpSync(scripts(), source, { recursive: true, verbatimSymlinks: true });
    const rebuild = building(bin, source, `${name}-site`);
    await rebuild();
    return { bin, source, rebuild, ...scriptEdits(source, at("release-site/catalog.json")) };
  }
  return [await copyFor("release", await release()), await copyFor("our", await ours())];
});

async function benchCold(): Promise<void> {
  const times = await sideBySide(ROUNDS, {
    release: coldBuild(await release(), scripts()),
    cold: coldBuild(await ours(), scripts()),
  });
  ratio("cold / release", times.cold, times.release, 1);
}

async function benchEdit(): Promise<void> {
  const [before, now] = await editable();
  let count = 0;
  const header = ({ save, rebuild }: Editable): Run => after(() => save(`edit${++count}`), rebuild);
  const times = await sideBySide(ROUNDS, {
    "release, header": header(before),
    header: header(now),
    "release, code": after(before.addLine, before.rebuild),
    code: after(now.addLine, now.rebuild),
    "release, no edit": before.rebuild,
    "no edit": now.rebuild,
  });
  ratio("an edit to a header / release", times.header, times["release, header"], 0.6);
  ratio("an edit to code / release", times.code, times["release, code"], 0.6);
}

async function benchServe(): Promise<void> {
  const [old, own] = await editable();
  const browser = await launch();
  const serving = (copy: Editable): ReturnType<typeof liveReload> =>
    liveReload(browser, [copy.bin, "serve", copy.source], copy);
  const [before, now] = [await serving(old), await serving(own)];
  const times = await sideBySide(ROUNDS, { release: before.run, saved: now.run }).finally(async () => {
    await Promise.all([before.stop(), now.stop()]);
    await browser.close();
  });
  ratio("from saving a header to the reload / release", times.saved, times.release, 0.5);
}

async function benchArticles(): Promise<void> {
  const source = writeArticles(at("articles"), 2000);
  const file = join(source, "topic1/post1.md");
  const rebuild = building(await ours(), source, "kept");
  await rebuild();
  const times = await sideBySide(ROUNDS, {
    Hugo: hugo(at("hugo"), source),
    "one edit": after(() => appendFileSync(file, "\nMore.\n"), rebuild),
    "one new title": after(() => write(file, readFileSync(file, "utf8").replace("title: ", "title: A ")), rebuild),
    "no edit": rebuild,
  });
  ratio("one edit / Hugo", times["one edit"], times.Hugo, 0.75);
}

async function benchBlog(): Promise<void> {
  const source = treeOf("BLOG", (folder) => writeArticles(folder, 1000));
  const times = await sideBySide(FEW_ROUNDS, {
    Eleventy: eleventy(at("eleventy-blog"), source),
    "release, bundled": coldBuild(await release(), source, "--pandoc", "bundled"),
    bundled: coldBuild(await ours(), source, "--pandoc", "bundled"),
    native: coldBuild(await ours(), source),
  });
  ratio("bundled / release", times.bundled, times["release, bundled"], 0.7);
}

async function benchC(): Promise<void> {
  const source = process.env["C_CODE"];
  if (!source) return console.log("C_CODE is not set, so Doxygen does not run");
  const times = await sideBySide(ROUNDS, {
    Doxygen: doxygen(at("doxygen"), realpathSync(source)),
    release: coldBuild(await release(), realpathSync(source)),
    cold: coldBuild(await ours(), realpathSync(source)),
  });
  ratio("cold / Doxygen", times.cold, times.Doxygen, 2);
}

async function benchMarkdown(): Promise<void> {
  const source = treeOf("MARKDOWN", (folder) => writeArticles(folder, 2000));
  const times = await sideBySide(ROUNDS, {
    Hugo: hugo(at("hugo-pages"), source),
    Eleventy: eleventy(at("eleventy-pages"), source),
    native: coldBuild(await ours(), source),
    bundled: coldBuild(await ours(), source, "--pandoc", "bundled"),
  });
  ratio("native / Eleventy", times.native, times.Eleventy);
}

async function benchScale(
  what: string,
  count: number,
  generate: (folder: string, count: number) => string,
): Promise<void> {
  const bin = await ours();
  const [few, many] = [count, count * 10].map((each) => generate(at(`${each} ${what}`), each)) as [string, string];
  const times = await sideBySide(FEW_ROUNDS, { few: coldBuild(bin, few), many: coldBuild(bin, many) });
  ratio(`${count * 10} ${what} / ${count}`, times.many, times.few, 11);
  report("memory", times.many.megabytes, " MB", 1024);
}

/** Each with the programs that it needs besides pandoc. */
const ROWS: Record<string, [run: () => Promise<void>, ...needs: string[]]> = {
  cold: [benchCold],
  edit: [benchEdit],
  serve: [benchServe],
  articles: [benchArticles, "hugo"],
  blog: [benchBlog],
  c: [benchC, "doxygen"],
  markdown: [benchMarkdown, "hugo"],
  "many-articles": [() => benchScale("articles", 2000, writeArticles)],
  "many-scripts": [() => benchScale("scripts", 2500, (folder, count) => writeArchive(folder, count, 4000, 10))],
  search: [benchSearch],
};

function giveUp(message: string): never {
  console.error(message);
  process.exit(2);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROWS);
const chosen = names.map((name) => ROWS[name] ?? giveUp(`The rows are: ${Object.keys(ROWS).join(" ")}`));

for (const program of new Set(["pandoc", ...chosen.flatMap(([, ...needs]) => needs)]))
  if (!(await $({ nothrow: true, quiet: true })`${program} --help`).ok)
    giveUp(`The benchmark needs ${program}. On Debian: apt-get install pandoc hugo doxygen chromium`);

for (const [index, [run]] of chosen.entries()) {
  console.log(`\n# ${names[index]}`);
  await run();
  console.log(`  the machine's load: ${loadavg()[0]?.toFixed(1)}`);
}
