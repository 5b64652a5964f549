// The search on a built site: what a first query loads, how soon it answers, and each keystroke after it.
// PAGEFIND names Pagefind's program, to measure it on the same site.

import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "playwright-core";
import { median, timed } from "./measure.ts";

/** Two common words, a name, a typo, and words that are everywhere. */
const QUERIES = ["buffer queue", "SocketTimer", "cipehr", "the window"];
const ROUNDS = 3;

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

async function firstQuery(browser: Browser, contender: Contender, query: string) {
  const context = await browser.newContext();
  const files = new Set<string>();
  context.on("request", (request) => {
    if (/\/codeshelf\/search|pagefind|\.pf_/.test(request.url())) files.add(contender.fileOf(request.url()));
  });
  await context.addInitScript(WATCH);
  const page = await context.newPage();
  await page.goto(contender.addressOf(query));
  const milliseconds = await run(page, contender.first, query);
  // The quoted lines follow, and count towards the size.
  await page.waitForLoadState("networkidle");
  await context.close();
  return { milliseconds, bytes: gzipped(files), files: files.size };
}

async function keystrokes(browser: Browser, contender: Contender, queries: string[]): Promise<string> {
  const page = await browser.newPage();
  await page.addInitScript(WATCH);
  await page.goto(contender.addressOf(""));
  await run(page, contender.first, "");
  const times: number[] = [];
  for (const query of queries) {
    for (let length = 1; length <= query.length; length++) {
      await setTimeout(200);
      times.push(await run(page, contender.typed, query.slice(0, length)));
    }
  }
  await page.close();
  times.sort((a, b) => a - b);
  const at = (share: number): string => (times[Math.ceil(times.length * share) - 1] ?? NaN).toFixed(0);
  return `median ${at(0.5)} ms, nine in ten ${at(0.9)} ms, slowest of ${times.length} ${at(1)} ms`;
}

async function report(name: string, browser: Browser, contender: Contender, queries: string[]): Promise<void> {
  const files = readdirSync(contender.folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  console.log(`${name}: ${files.length} files, ${(gzipped(files) / 1e6).toFixed(1)} MB gzipped`);
  for (const query of queries) {
    const samples = [];
    for (let round = 0; round < ROUNDS; round++) samples.push(await firstQuery(browser, contender, query));
    const most = (key: "bytes" | "files", among: Record<typeof key, number>[]): number =>
      Math.max(...among.map((sample) => sample[key]));
    const time = median(samples.map(({ milliseconds }) => milliseconds)).toFixed(0);
    const size = (most("bytes", samples) / 1000).toFixed(0);
    console.log(`  first query "${query}": ${time} ms, ${size} kB gzipped in ${most("files", samples)} files`);
  }
  console.log(`  keystroke: ${await keystrokes(browser, contender, queries)}`);
}

/** Pagefind cannot be read from disk, so it gets a server. */
async function reportPagefind(browser: Browser, program: string, site: string, queries: string[]): Promise<void> {
  const folder = `${site}-pagefind`;
  const flags = ["--site", site, "--output-path", folder, "--root-selector", "main", "--silent"];
  const { seconds, megabytes } = await timed(program, flags, site);
  console.log(`Pagefind indexed the site in ${seconds.toFixed(1)} s, with ${megabytes.toFixed(0)} MB`);
  const served = new Set(readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)));
  const server = createServer(({ url = "/" }, response) => {
    const file = join(folder, url.replace(/\?.*/, ""));
    response.setHeader("Content-Type", file.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(served.has(file) ? readFileSync(file) : '<html lang="en">');
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  await report("Pagefind", browser, pagefind(folder, origin), queries).finally(() => server.close());
}

/** `site` needs its source pages, as those are what Pagefind reads. */
export async function reportSearch(browser: Browser, site: string, queries = QUERIES): Promise<void> {
  await report("codeshelf", browser, codeshelf(site, false), queries);
  console.log(`  to the last result and the filters: ${await keystrokes(browser, codeshelf(site, true), queries)}`);
  const program = process.env["PAGEFIND"];
  if (program) await reportPagefind(browser, program, site, queries);
}
