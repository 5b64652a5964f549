// What is measured in Chromium: from a save to the reloaded page, and a large category.

import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { type Browser, chromium } from "playwright-core";
import { PLAIN_NODE, type Run } from "./measure.ts";

export async function launch(): Promise<Browser> {
  const executablePath = process.env["CHROMIUM"] ?? (await execa("which", ["chromium"])).stdout;
  return chromium.launch({ executablePath, args: ["--disable-background-networking"] });
}

/** `save` changes a source so that the page at `url` shows the word that it is given. */
export async function liveReload(
  browser: Browser,
  command: string[],
  { url, save }: { url: string; save(word: string): void },
): Promise<{ run: Run; stop(): Promise<void> }> {
  const server = execa(process.execPath, [...command, "--port", "0"], { reject: false, env: PLAIN_NODE });
  const address = await new Promise<string>((resolve) =>
    server.stdout.once("data", (line) => resolve(/http\S+/.exec(String(line))?.[0] ?? "")),
  );
  const page = await browser.newPage();
  await page.goto(address + url);
  let count = 0;
  const run: Run = async () => {
    await setTimeout(500);
    const start = performance.now();
    save(`saved${++count}`);
    await page.waitForEvent("domcontentloaded");
    const seconds = (performance.now() - start) / 1000;
    await page.waitForSelector(`text=saved${count}`);
    return { seconds, megabytes: 0 };
  };
  return { run, stop: () => page.close().then(() => void server.kill()) };
}

export async function reportLoad(browser: Browser, file: string): Promise<void> {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(file).href);
  const milliseconds = await page.evaluate<number>("document.body.offsetHeight && performance.now()");
  console.log(`${await page.locator(".card").count()} cards loaded and laid out in ${milliseconds.toFixed(0)} ms`);
}
