// The search at 10,000 resources: what a first query loads, how soon it answers, and each keystroke after it.
// PAGEFIND names Pagefind's program, to measure it on the same site. SITE names a built site to measure instead, and
// QUERIES its queries, with commas between them.

import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "playwright-core";
import { PACKAGE_ROOT } from "../../lib/read/package.ts";
import { launch, reportLoad } from "./browser.ts";
import { median, timed } from "./measure.ts";
import { writeSearchedArchive } from "./search-input.ts";

/** Two common words, a name, a typo, words that are everywhere, a need with synonyms, and a phrase. */
const QUERIES = process.env["QUERIES"]?.split(",") ?? [
  "buffer queue",
  "FileName",
  "cipehr",
  "the window",
  "how to delete an empty folder",
  '"read file"',
];
const RESOURCES = 10_000;
const ROUNDS = 3;

/** `busy` is the processor time of the page's thread, which other programs on the machine hardly change. */
type Timing = { milliseconds: number; busy: number };

/** `first` and `typed` run in the page, and settle when the answer is there. */
type Contender = {
  folder: string;
  fileOf(url: string): string;
  addressOf(query: string): string;
  first: string;
  typed: string;
};

// Settles when the count and the first results are laid out, or with `isWhole` all results and the filters too.
const ANSWERED = `(isWhole) => new Promise((resolve) => {
  const observer = new MutationObserver(() => {
    if (isWhole && document.querySelector(".results[aria-busy]")) return;
    observer.disconnect();
    document.body.offsetHeight;
    resolve(performance.now());
  });
  if (isWhole) observer.observe(document.querySelector(".results"), { attributes: true });
  else observer.observe(document.querySelector(".finder [role=status]"), { childList: true });
})`;

// A first query is timed from the request for the search's own code.
const WATCH = `addEventListener("DOMContentLoaded", () => {
  const start = performance.now();
  if (document.querySelector(".results")) window.answered = (${ANSWERED})(true).then((end) => end - start);
})`;

function codeshelf(site: string, isWhole: boolean): Contender {
  return {
    folder: join(site, "assets/codeshelf/search"),
    fileOf: (url) => fileURLToPath(url),
    addressOf: (query) => `${pathToFileURL(join(site, "search.html")).href}?q=${encodeURIComponent(query)}`,
    first: "() => window.answered",
    typed: `async (query) => {
      const input = document.querySelector("[name=q]");
      input.value = query;
      const start = performance.now();
      input.dispatchEvent(new Event("input"));
      return (await (${ANSWERED})(${isWhole})) - start;
    }`,
  };
}

/** Its bare API, with the five results that its own interface shows, and neither filters nor layout. */
function pagefind(folder: string, origin: string): Contender {
  const search = `async (query) => {
    const start = performance.now();
    const { results } = await (await import("/pagefind.js")).search(query);
    await Promise.all(results.slice(0, 5).map((result) => result.data()));
    return performance.now() - start;
  }`;
  return {
    folder,
    fileOf: (url) => join(folder, new URL(url).pathname),
    addressOf: () => `${origin}/`,
    first: search,
    typed: search,
  };
}

function gzipped(files: Iterable<string>): number {
  const contents = [...files].map((file) => readFileSync(file));
  return contents.reduce((sum, bytes) => sum + Math.min(bytes.length, gzipSync(bytes).length), 0);
}

function run(page: Page, code: string, query: string): Promise<number> {
  return page.evaluate<number>(`(${code})(${JSON.stringify(query)})`);
}

/** Each call gives the milliseconds of work since the one before. */
async function stopwatchOf(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  let last = 0;
  return async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    const before = last;
    last = (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN) * 1000;
    return last - before;
  };
}

async function firstQuery(
  browser: Browser,
  contender: Contender,
  query: string,
): Promise<Timing & { bytes: number; files: number }> {
  const context = await browser.newContext();
  const files = new Set<string>();
  context.on("request", (request) => {
    if (/\/codeshelf\/search|pagefind|\.pf_/.test(request.url())) files.add(contender.fileOf(request.url()));
  });
  await context.addInitScript(WATCH);
  const page = await context.newPage();
  const lap = await stopwatchOf(page);
  await page.goto(contender.addressOf(query));
  const timing: Timing = { milliseconds: await run(page, contender.first, query), busy: await lap() };
  // The quoted lines follow, and count towards the size.
  await page.waitForLoadState("networkidle");
  await context.close();
  return { ...timing, bytes: gzipped(files), files: files.size };
}

function spreadOf(values: number[]): string {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number): string => (sorted[Math.ceil(sorted.length * share) - 1] ?? NaN).toFixed(0);
  return `median ${at(0.5)} ms, nine in ten ${at(0.9)} ms, slowest of ${sorted.length} ${at(1)} ms`;
}

async function reportKeystrokes(what: string, browser: Browser, contender: Contender): Promise<void> {
  const page = await browser.newPage();
  await page.addInitScript(WATCH);
  await page.goto(contender.addressOf(""));
  await run(page, contender.first, "");
  const lap = await stopwatchOf(page);
  const timings: Timing[] = [];
  for (const query of QUERIES) {
    for (let length = 1; length <= query.length; length++) {
      await setTimeout(200);
      await lap();
      timings.push({ milliseconds: await run(page, contender.typed, query.slice(0, length)), busy: await lap() });
    }
  }
  await page.close();
  console.log(`  ${what}: ${spreadOf(timings.map(({ milliseconds }) => milliseconds))}`);
  console.log(`    busy: ${spreadOf(timings.map(({ busy }) => busy))}`);
}

async function report(name: string, browser: Browser, contender: Contender): Promise<void> {
  const files = readdirSync(contender.folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  console.log(`${name}: ${files.length} files, ${(gzipped(files) / 1e6).toFixed(1)} MB gzipped`);
  for (const query of QUERIES) {
    const samples: Awaited<ReturnType<typeof firstQuery>>[] = [];
    for (let round = 0; round < ROUNDS; round++) samples.push(await firstQuery(browser, contender, query));
    const all = (key: keyof (typeof samples)[number]): number[] => samples.map((sample) => sample[key]);
    const time = `${median(all("milliseconds")).toFixed(0)} ms (busy ${median(all("busy")).toFixed(0)} ms)`;
    const size = `${(Math.max(...all("bytes")) / 1000).toFixed(0)} kB gzipped in ${Math.max(...all("files"))} files`;
    console.log(`  first query "${query}": ${time}, ${size}`);
  }
  await reportKeystrokes("keystroke", browser, contender);
}

/** Pagefind cannot be read from disk, so it gets a server. */
async function reportPagefind(browser: Browser, program: string, site: string, folder: string): Promise<void> {
  const flags = ["--site", site, "--output-path", folder, "--root-selector", "main", "--silent"];
  const { seconds, megabytes } = await timed(program, flags, site);
  console.log(`Pagefind indexed the site in ${seconds.toFixed(1)} s, with ${megabytes.toFixed(0)} MB`);
  const served = new Set(readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)));
  const server = createServer(({ url = "/" }, response) => {
    const file = join(folder, url.replace(/\?.*/, ""));
    response.setHeader("Content-Type", file.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(served.has(file) ? readFileSync(file) : '<html lang="en">');
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  await report("Pagefind", browser, pagefind(folder, origin)).finally(() => server.close());
}

/** With its source pages, as those are what Pagefind reads. */
async function builtIn(work: string): Promise<string> {
  const [source, site] = [writeSearchedArchive(join(work, "source"), RESOURCES), join(work, "site")];
  const command = [join(PACKAGE_ROOT, "dist/codeshelf.js"), source, "--out", site, "--quiet"];
  const { seconds } = await timed(process.execPath, command, work);
  console.log(`${RESOURCES} resources built in ${seconds.toFixed(0)} s`);
  return site;
}

/** Needs `dist/` compiled. */
export async function benchSearch(): Promise<void> {
  const { SITE, PAGEFIND } = process.env;
  const work = mkdtempSync(join(tmpdir(), "codeshelf-bench-"));
  process.on("exit", () => rmSync(work, { recursive: true, force: true }));
  const site = SITE ? resolve(SITE) : await builtIn(work);
  const browser = await launch();
  try {
    await report("codeshelf", browser, codeshelf(site, false));
    await reportKeystrokes("to the last result and the filters", browser, codeshelf(site, true));
    if (!SITE) await reportLoad(browser, join(site, "Large/index.html"));
    if (PAGEFIND) await reportPagefind(browser, PAGEFIND, site, join(work, "pagefind"));
  } finally {
    await browser.close();
  }
}
