// What a visitor does on a script's page, in real browsers.

import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import serve from "serve-handler";
import t from "tap";
import { assertAccessible, CHROMIUM, launch } from "./support/browser.ts";
import { DOWNLOADS, FIREFOX, firefoxTab } from "./support/firefox.ts";
import { needs, site } from "./support/site.ts";

const FILES = {
  "plain.py": '# Says <b> & "größe".\n\nprint(1)\n',
  "windows.ps1": "\ufeff# Has a mark.\r\n\r\nexit",
  "latin.js": Buffer.from("// Caf\xe9\r\nmixed()\n", "latin1"),
  "no extension": "#!/bin/sh\n# Runs.\n",
  "sums.ipynb": JSON.stringify({ nbformat: 4, cells: [{ cell_type: "code", source: "1 + 2" }] }),
};

const built = await site({
  ...FILES,
  "codeshelf.yaml": "url: https://example.org/shelf",
  "README.md": "# Shelf\n\n```sh\nsh long.sh\n```\n",
  "long.sh": `# Is long.\n${"true\n".repeat(200)}`,
});
const fromDisk = `${pathToFileURL(built.out)}/`;
const server = createServer((request, response) => serve(request, response, { public: built.out, cleanUrls: false }));
await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
server.unref();
const served = `http://127.0.0.1:${server.address().port}/`;

t.test("in Chromium", needs(CHROMIUM, "Chromium"), async (t) => {
  const browser = await launch();
  t.teardown(() => browser.close());
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  const chosen = (within = page) => new URL(within.url()).hash;

  await t.test("Download saves the exact bytes", async (t) => {
    for (const base of [fromDisk, served])
      for (const [name, bytes] of Object.entries(FILES)) {
        await page.goto(`${base}${name}.html`);
        const [download] = await Promise.all([page.waitForEvent("download"), page.click("[download]")]);
        t.same(
          [download.suggestedFilename(), readFileSync(await download.path())],
          [name, Buffer.from(bytes)],
          base + name,
        );
      }
  });

  await t.test("a README's code and the line for the terminal have Copy", async (t) => {
    const copied = async (selector) => {
      await page.click(selector);
      await page.waitForSelector("text=Copied");
      return page.evaluate("navigator.clipboard.readText()");
    };
    await page.goto(`${fromDisk}index.html`);
    t.equal(await copied(".prose .copy"), "sh long.sh");
    await page.goto(`${fromDisk}plain.py.html`);
    await page.click(".terminal summary");
    t.equal(await copied(".terminal .copy"), "curl -fL -o plain.py https://example.org/shelf/plain.py");
    await assertAccessible(t, page, 1280, "a script's page");
  });

  await t.test("a line is chosen without a jump, and a range by keyboard", async (t) => {
    await page.goto(`${fromDisk}long.sh.html`);
    await page.click("#L12 a");
    t.same([chosen(), await page.evaluate("scrollY")], ["#L12", 0]);
    await page.focus(".listing pre");
    for (const key of ["Tab", "ArrowDown", "Enter", "Shift+ArrowDown", "Shift+ArrowDown"])
      await page.keyboard.press(key);
    t.same([chosen(), await page.locator(".chosen").count()], ["#L13-L15", 3]);
  });

  await t.test("on a phone, a second tap makes a range", async (t) => {
    const phone = await browser.newPage({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });
    await phone.goto(`${fromDisk}long.sh.html`);
    const seen = [];
    for (const line of [7, 3, 5]) seen.push(await phone.tap(`#L${line} a`).then(() => phone.evaluate("location.hash")));
    t.same(seen, ["#L7", "#L3-L7", "#L5"]);
  });
});

t.test("in Firefox, Download saves the exact bytes", needs(FIREFOX, "Firefox"), async (t) => {
  const page = await firefoxTab(t);
  for (const [base, names] of [
    [fromDisk, ["plain.py", "windows.ps1", "latin.js", "no extension"]],
    [served, ["sums.ipynb"]],
  ])
    for (const name of names) {
      await page.goto(`${base}${name}.html`);
      await page.click("[download]");
      const saved = () => (existsSync(join(DOWNLOADS, name)) ? readFileSync(join(DOWNLOADS, name)) : Buffer.alloc(0));
      for (let waited = 0; saved().length === 0 && waited < 300; waited++) await setTimeout(100);
      t.same(saved(), Buffer.from(FILES[name]), name);
    }
});
