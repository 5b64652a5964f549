// What is measured in Chromium: from a save to the reloaded page, and a large category.

import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { type Browser, chromium } from "playwright-core";
import { PLAIN_NODE, type Run } from "./measure.ts";

export async function launch(): Promise<Browser> {
  const executablePath = process.env["CHROMIUM"] ?? (await execa("which", ["chromium"])).stdout;
  return chromium.launch({ executablePath, args: ["--disable-background-networking"] });
}

export async function liveReload(browser: Browser, bin: string, articles: string): Promise<{ run: Run; stop(): void }> {
  const server = execa(process.execPath, [bin, "serve", articles, "--port", "0"], { reject: false, env: PLAIN_NODE });
  const address = await new Promise<string>((resolve) =>
    server.stdout.once("data", (line) => resolve(/http\S+/.exec(String(line))?.[0] ?? "")),
  );
  const page = await browser.newPage();
  await page.goto(`${address}topic1/post1.html`);
  let count = 0;
  const run: Run = async () => {
    await setTimeout(500);
    const start = performance.now();
    appendFileSync(join(articles, "topic1/post1.md"), `\nsaved${++count}\n`);
    await page.waitForEvent("domcontentloaded");
    const seconds = (performance.now() - start) / 1000;
    await page.waitForSelector(`text=saved${count}`);
    return { seconds, megabytes: 0 };
  };
  return { run, stop: () => void server.kill() };
}

export async function reportLoad(browser: Browser, file: string): Promise<void> {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(file).href);
  const milliseconds = await page.evaluate<number>("document.body.offsetHeight && performance.now()");
  console.log(`${await page.locator(".card").count()} cards loaded and laid out in ${milliseconds.toFixed(0)} ms`);
}
