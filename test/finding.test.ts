// The search page's filters and keys, and the way back, in a browser and from disk.

import { pathToFileURL } from "node:url";
import t from "tap";
import { assertAccessible, CHROMIUM, launch } from "./support/browser.ts";
import { FIREFOX, firefoxTab } from "./support/firefox.ts";
import { needs, site } from "./support/site.ts";

const NAMES = "Ada Bo Cy Di Ed Flo Gus Hal Ivy Jo Kit Lu".split(" ");
const tool = (at) =>
  `# Description: Tidies shelf ${at}${", and then the next".repeat(at % 9)}.\n# Author: ${NAMES[at % 12]} Miller\n` +
  `${at % 2 ? "# OS: Linux\n" : ""}echo plentiful\n`;
const FILES = {
  "codeshelf.yaml": "facets: [Level]\nremoteImages: true",
  "shots/wide.sh": `# Description: Draws a banner\n# Image: https://pictures.example/wide.svg\n# Site: https://a.example/${"x".repeat(300)}\n# Code: ${"y".repeat(300)}\n`,
  "shots/lost.sh": "# Description: Draws nothing\n# Image: https://pictures.example/lost.svg\n",
  ...Object.fromEntries(Array.from({ length: 90 }, (_, at) => [`tools/tool${at}.sh`, tool(at)])),
  "tools/inner/a.sh": "# Description: Rests\n",
  "tools/inner/b.sh": "# Description: Waits\n",
  "other/walrus.sh": "# Description: Counts tusks\n# OS: Mac\n# Level: easy\n",
  "solo.sh": "# Description: Copies folders\n# Homepage: https://github.com/a/b\n",
  "other/zebra.sh": "# Description: Counts stripes\n# Level: you will have to read all of it before you try\n",
};

const { out } = await site(FILES);
const urlOf = (path) => `${pathToFileURL(out)}/${path}`;
const SETTLED = `document.querySelector("main :is(.results, .cards) a") && !document.querySelector("[aria-busy]")`;

/** Uses only what Playwright's and Puppeteer's pages both have. */
async function testWayBack(t, newPage) {
  let page;
  const open = async (path) => (page = await newPage()).goto(urlOf(path));
  const until = (condition) => page.waitForFunction(`Boolean(${condition})`);
  // Without the timer, the page may be gone before `evaluate` gets its answer.
  const leave = (code) => page.evaluate(`void setTimeout(() => ${code})`);
  async function followAndReturn(selector, at) {
    const link = `document.querySelectorAll("${selector}")[${at}]`;
    await until(`${SETTLED} && ${link}`);
    await page.evaluate(`${link}.scrollIntoView({ block: "center" })`);
    await page.evaluate("new Promise((resolve) => setTimeout(resolve, 300))");
    const top = await page.evaluate(`${link}.getBoundingClientRect().top`);
    await leave(`${link}.click()`);
    await until(`document.querySelector(".listing") && document.readyState === "complete"`);
    await page.click(".theme");
    const theme = await page.evaluate("document.documentElement.dataset.theme");
    await leave("history.back()");
    await until(
      `${link} && document.activeElement === ${link} && Math.abs(${link}.getBoundingClientRect().top - ${top}) < 2`,
    );
    await until(`document.documentElement.dataset.theme === "${theme}"`);
    t.ok((await page.evaluate("scrollY")) > 1000, `${selector} is back in its place, in the ${theme} theme`);
  }

  await open("search.html?q=plentiful");
  await until(SETTLED);
  await page.evaluate(`document.querySelector(".finder .more").click()`);
  await followAndReturn(".results h2 a", 32);
  await open("tools/index.html");
  await followAndReturn(".card h3 a", 80);
  await open("tools/index.html?filter=linux&sort=-name");
  await followAndReturn(".card:not([hidden]) h3 a", 40);
}

t.test("in Chromium", needs(CHROMIUM, "Chromium"), async (t) => {
  const browser = await launch();
  t.teardown(() => browser.close());
  const page = await (await browser.newContext({ offline: true })).newPage();
  const faults = [];
  page.on("pageerror", (fault) => faults.push(fault.message));
  const settled = () =>
    page.waitForSelector(".finder [role=status]:not(:empty) + .results:not([aria-busy])", { state: "attached" });
  const search = (query) => page.goto(urlOf(`search.html?${query}`)).then(settled);
  const texts = (selector) => page.locator(selector).allTextContents();
  const focused = () => page.evaluate("document.activeElement.name || document.activeElement.textContent");

  await t.test("Back returns to the same result or card, and to the chosen theme", (t) => testWayBack(t, () => page));

  await t.test("Enter and the arrows go between the box and the results", async (t) => {
    await search("");
    await page.fill("[name=q]", "counts");
    await page.keyboard.press("Enter");
    await page.waitForSelector(".results a:focus");
    const stops = [await focused()];
    for (const key of ["ArrowDown", "ArrowUp", "ArrowUp", "ArrowDown"])
      stops.push(await page.keyboard.press(key).then(focused));
    t.same(stops, ["walrus", "zebra", "walrus", "q", "walrus"]);
  });

  await t.test("a long list of values is searched, and shown whole on request", async (t) => {
    await search("");
    const authors = () => texts("label:has([name=author]) span");
    t.equal((await authors()).length, 8);
    await page.click("text=Show all 12");
    t.equal((await authors()).length, 12);
    await page.fill("fieldset:has([name=author]) .find-value", "kit");
    t.same(await authors(), ["Kit Miller"]);
    await page.check("[name=author]");
    await settled();
    t.same(await texts(".finder [role=status], .chip"), ["Author: Kit Miller", "7 results"]);
    await assertAccessible(t, page, 1280, "filters");
    await search("");
    t.same(await texts("label:has([name=level]) span"), ["easy"], "a sentence is no value");
  });

  await t.test(
    "a page's filter covers its tiles, its cards and the scripts below, by the search's words",
    async (t) => {
      const shownFor = async (text) => {
        await page.fill(".card-filter input", text);
        await page.waitForSelector(".card-filter:not([aria-busy])");
        return texts(":is(.tiles bdi, .card h3):visible");
      };
      await page.goto(urlOf("index.html"));
      t.same(await shownFor("counting the stripe"), ["other", "zebra"]);
      t.same(await texts(".card-filter [role=status]"), ["1 result"]);
      await assertAccessible(t, page, 1280, "scripts below");
      t.same(await shownFor("copy a directory"), ["solo"]);
      t.same(await shownFor("shelf 89"), ["tools", "tool89"]);
      t.same(await shownFor("easy"), [], "what no card here shows does not match");
      t.ok((await shownFor("")).includes("other"));
      await page.goto(urlOf("tools/index.html"));
      await page.evaluate("scrollTo(0, 2000)");
      t.ok((await page.locator(".card-filter").boundingBox()).y > 0, "it stays in sight");
      t.same(await shownFor("tool77"), ["tool77"]);
      t.ok((await page.locator(".card:visible").boundingBox()).y > 0, "and so does the first match");
    },
  );

  await t.test("a screenshot is whole, More does not stretch its row, and long values stay in their box", async (t) => {
    const body = '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="300"/>';
    await page.route(/^https:/, (route) =>
      route.request().url().endsWith("wide.svg")
        ? route.fulfill({ body, contentType: "image/svg+xml" })
        : route.abort(),
    );
    await page.goto(urlOf("shots/index.html"));
    await page.waitForFunction("document.querySelectorAll('.thumbnail').length === 1");
    const picture = page.locator(".thumbnail");
    t.ok((await picture.boundingBox()).width > 280);
    t.equal(await picture.evaluate((image) => getComputedStyle(image).objectFit), "scale-down");
    const heights = () => page.$$eval(".card", (cards) => cards.map((card) => card.offsetHeight));
    const before = await heights();
    await page.click(".card:has(img) summary");
    t.same(await heights(), before);
    await assertAccessible(t, page, 1280, "cards");
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(urlOf("shots/wide.sh.html"));
    t.ok(await page.$eval(".facts", (box) => box.scrollWidth <= box.clientWidth));
    await assertAccessible(t, page, 360, "long values");
  });

  await t.test("on a phone, controls are 44 px high, and the sidebar opens the folder with most scripts", async (t) => {
    await page.setViewportSize({ width: 360, height: 740 });
    for (const path of ["index.html", "shots/index.html", "search.html?q=counts&os=Mac"]) {
      await page.goto(urlOf(path));
      await page.waitForFunction(SETTLED);
      await page.$$eval(".sidebar details, .filters", (folds) => folds.forEach((fold) => (fold.open = true)));
      const controls = page.locator(
        ":is(:is(header, nav, h2, h3) a, button, summary, select, label, [type=search]):visible",
      );
      const small = await controls.evaluateAll((all) =>
        all.filter((each) => each.offsetHeight < 44).map((each) => each.outerHTML),
      );
      t.same(small, [], path);
      await assertAccessible(t, page, 360, path);
    }
    await page.goto(urlOf("index.html"));
    t.same(await texts(".sidebar [style$='1'] a"), ["inner"]);
  });

  await t.test("chips remove filters, also on a phone, and an empty result offers to drop them", async (t) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await search("q=counts&os=unstated");
    t.same(await texts(".chip, .results h2"), ["System: not stated", "zebra"]);
    await page.click(".chip");
    await settled();
    t.same(await texts(".chip, .results h2"), ["walrus", "zebra"]);
    await search("q=counts&os=Linux&category=tools");
    await assertAccessible(t, page, 360, "chips");
    await page.click("text=Drop the filters (2 found)");
    await settled();
    t.same([await texts(".chip, .results h2"), new URL(page.url()).search], [["walrus", "zebra"], "?q=counts"]);
  });

  t.same(faults, []);
});

t.test("in Firefox, Back returns to the same place and the chosen theme", needs(FIREFOX, "Firefox"), async (t) => {
  await testWayBack(t, () => firefoxTab(t));
});
