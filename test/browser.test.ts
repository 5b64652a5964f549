import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import t from "tap";
import { assertAccessible, CHROMIUM, launch } from "./support/browser.ts";
import { filesIn, needs, ROOT, site, tree, write } from "./support/site.ts";

t.test("the example, opened from disk", needs(CHROMIUM, "Chromium"), async (t) => {
  const source = tree();
  cpSync(join(ROOT, "example"), source, { recursive: true });
  const { out } = await site(
    write(source, { "Text/GetGadgetClass.pb": "; Description: <img src=x onerror=boom()>\n; OS: Mac" }),
  );
  const browser = await launch();
  t.teardown(() => browser.close());
  const faults = [];
  const requests = [];
  const open = async (path, options = {}) => {
    const page = await (await browser.newContext({ offline: true, ...options })).newPage();
    page
      .on("pageerror", (fault) => faults.push(fault.message))
      .on("requestfailed", (request) => /ABORTED/.test(request.failure().errorText) || faults.push(request.url()));
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(`${pathToFileURL(out)}/${path}`);
    return page;
  };
  const settled = (page) => page.waitForSelector(".results:not([aria-busy])", { state: "attached" });

  await t.test("the search box loads on first use and works by keyboard", async (t) => {
    const page = await open("Files/Backup/index.html");
    t.notMatch(requests.join(), /codeshelf\/search/);
    await page.keyboard.press("/");
    await page.keyboard.type("fifo");
    await page.waitForSelector(".suggestions a");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.waitForURL(/RingBuffer/);
    t.equal(await page.textContent("h1"), "RingBuffer");
  });

  await t.test("ranking, prefixes, typos and split names", async (t) => {
    const page = await open("search.html?q=gadget");
    await page.waitForSelector(".results a");
    const best = {
      gadget: "GetGadgetClass",
      getgadgetcl: "GetGadgetClass",
      GadgetClass: "GetGadgetClass",
      slugfiy: "slugify",
      larg: "largest",
      "moving average": "moving_average",
      contribution: "The Workbench",
    };
    for (const [query, title] of Object.entries(best)) {
      await page.fill("[name=q]", query);
      await settled(page);
      t.equal(await page.locator(".results a").first().textContent(), title, query);
    }
    await page.fill("[name=q]", "zzzzqq");
    await settled(page);
    t.equal(await page.textContent(".finder [role=status]"), "Nothing found.");
  });

  await t.test("filters count, combine and stay in the address", async (t) => {
    const page = await open("search.html?category=Files");
    const titles = () => settled(page).then(async () => (await page.locator(".results a").allTextContents()).sort());
    t.equal(await page.textContent("label:has([value=Linux]) small"), "3");
    await page.check("[value=Linux]");
    t.same(await titles(), ["dedupe", "largest", "snapshot"]);
    await page.check("[name=level][value=Beginner]");
    await page.reload();
    await page.waitForSelector(".results a");
    t.match(page.url(), "?os=Linux&category=Files&level=Beginner");
    t.same(await titles(), ["dedupe", "largest"]);
  });

  await t.test("line links and copy", async (t) => {
    const page = await open("Files/dedupe.py.html", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.click("#L8 a");
    t.equal(await page.textContent(".chosen"), "import hashlib\n");
    await page.click("#L10 a", { modifiers: ["Shift"] });
    await page.waitForSelector(".chosen");
    t.same([new URL(page.url()).hash, await page.locator(".chosen").count()], ["#L8-L10", 3]);
    await page.click(".listing .copy");
    await page.waitForSelector("text=Copied");
    t.equal(
      await page.evaluate("navigator.clipboard.readText()"),
      readFileSync(join(source, "Files/dedupe.py"), "utf8"),
    );
  });

  await t.test("without JavaScript", async (t) => {
    const page = await open("index.html", { javaScriptEnabled: false });
    await page.click(".tiles >> text=Text");
    await page.click(".card >> text=PrintBanner");
    await page.click("dd >> text=PadCenter");
    t.match(await page.textContent("dl"), "Used byPrintBanner");
  });

  await t.test("no axe violations and no sideways scrolling", async (t) => {
    const paths = [
      "index.html",
      "Files/index.html",
      "Files/dedupe.py.html#L3",
      "Data/RingBuffer/index.html",
      "adding-a-script.html",
      "news/2025-05-18-two-queues.html",
      "tags/queue.html",
      "archive.html",
      "search.html?q=file",
    ];
    for (const [colorScheme, width] of [
      ["light", 1280],
      ["dark", 360],
    ]) {
      const page = await open("index.html", { colorScheme, viewport: { width, height: 800 } });
      for (const path of paths) {
        await page.goto(`${pathToFileURL(out)}/${path}`);
        if (path.startsWith("search")) await page.waitForSelector(".results a");
        await assertAccessible(t, page, width, `${path} ${colorScheme}`);
      }
    }
  });

  t.same(faults, []);
});

t.test("the search finds a page by words from any segment of the index", needs(CHROMIUM, "Chromium"), async (t) => {
  const pages = Array.from({ length: 80 }, (_, at) => [`p/${at}.md`, `# Page ${at}\n\nOpening\n\nbelow${at}word`]);
  const { out } = await site(Object.fromEntries(pages));
  t.equal(filesIn(out).filter((path) => path.endsWith("/items-0.js")).length, 2);
  const browser = await launch();
  t.teardown(() => browser.close());
  const page = await browser.newPage();
  for (const at of [0, 9, 79]) {
    await page.goto(`${pathToFileURL(out)}/search.html?q=below${at}word`);
    t.equal(await page.locator(".results a").first().textContent(), `Page ${at}`);
  }
});
