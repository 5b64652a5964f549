// A site with `cleanUrls`, on serve-handler with its defaults, which is what `npx serve` runs.

import { createServer } from "node:http";
import serve from "serve-handler";
import t from "tap";
import { CHROMIUM, launch } from "./support/browser.ts";
import { needs, select, site } from "./support/site.ts";

const SCRIPTS = { "tools/prune.sh": "# Prunes trees.\n", "tools/tidy": "#!/bin/sh\n# Tidies up.\n" };
const built = await site({
  ...SCRIPTS,
  "codeshelf.yaml": "cleanUrls: true\nurl: https://example.org/\ngemini: true",
  "README.md":
    "# Shelf\n\n[Tools](tools/), [a script](tools/prune.sh#L1), [guide](guide.md), [far](https://far.example/a.html)",
  "guide.md": "# Guide",
  "tools.md": "# On tools",
  "search/find.sh": "# Finds.\n",
});
const server = createServer((request, response) => serve(request, response, { public: built.out }));
await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
server.unref();
const base = `http://127.0.0.1:${server.address().port}/`;

t.test("every link is answered at once, and every download is the file", async (t) => {
  const [addresses, titles, downloads] = [new Set([base]), [], {}];
  for (const address of addresses) {
    const response = await fetch(address, { redirect: "manual" });
    t.equal(response.status, 200, address);
    const html = await response.text();
    titles.push(/<title>([^·<]*)/.exec(html)?.[1].trim());
    for (const { attribs } of select(html, "a").filter((link) => link.attribs.href)) {
      const link = new URL(attribs.href, address).href.replace(/[?#].*/, "");
      if (!link.startsWith(base)) continue;
      if ("download" in attribs) downloads[link.slice(base.length)] = await (await fetch(link)).text();
      else addresses.add(link);
    }
  }
  t.match(downloads, SCRIPTS);
  t.same(
    ["prune", "tidy", "Guide", "On tools", "tools", "Search"].filter((title) => !titles.includes(title)),
    [],
  );
});

t.test("addresses for other programs are clean too, and other sites' are not touched", async (t) => {
  t.match(built.read("tools/prune.sh.page.html"), 'rel="canonical" href="https://example.org/tools/prune.sh.page"');
  t.match(built.read("sitemap.xml"), "<loc>https://example.org/tools/</loc>");
  t.match(built.body("index.html"), 'href="https://far.example/a.html"');
  t.match(
    built.read("gemini/index.gmi"),
    /=> tools\/index\.gmi Tools\n=> tools\/prune\.sh\.gmi a script\n=> guide\.gmi/,
  );
});

t.test("a folder's address without its slash, and a search", needs(CHROMIUM, "Chromium"), async (t) => {
  const browser = await launch();
  t.teardown(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${base}tools/index.html`, { waitUntil: "commit" });
  await page.waitForURL(`${base}tools/`);
  await page.goto(`${base}search-2?q=prunes`);
  await page.click("main a[href*='prune.sh']");
  await page.waitForSelector(".listing");
  t.equal(await page.textContent(".listing code"), SCRIPTS["tools/prune.sh"]);
});
