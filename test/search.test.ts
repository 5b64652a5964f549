// The search of code, in a browser and from disk. test/lib/search/ has the queries and their ranking.

import { pathToFileURL } from "node:url";
import t from "tap";
import { assertAccessible, CHROMIUM, launch } from "./support/browser.ts";
import { filesIn, needs, site } from "./support/site.ts";

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>';
const FILES = {
  "text/ALongFolderNameWithNoPlaceToBreakItOnTheScreenOfAPhone/match[Win].pb":
    '; Description: Matches\r\n\r\nProcedure Find()\r\n  CreateRegularExpression(0, "</script><img src=x onerror=boom()>")\r\nEndProcedure\r\n',
  "text/other.sh": "# Does another thing\necho ok",
  "backup/backup.py": "# Backs up\nimport rotate\n",
  "backup/rotate.py": "\n\ndef prune_snapshots():\n    pass\n",
  "backup/README.md": "# Backup\n\nKeeps copies.",
  "backup/tests/test_rotate.py": "unseenfixture = 1",
  "tests/test_all.py": "unseentest = 1",
  "closed/_folder.yaml": "searchCode: false",
  "closed/a.sh": "# Guards the vault\necho unseencode",
  "closed/b.sh": "# Does more",
  "talk.md": "---\nslides: true\ntitle: Talk\n---\n## One\n\nOpening\n\n## Two\n\nThe *narwhal* dives.\n\n## Three",
  "album/README.md": "---\ngallery: true\ncaptions: {b.svg: A puffin at dusk}\n---",
  "album/a.svg": PICTURE,
  "album/b.svg": PICTURE,
  "draft.md": "---\ndraft: true\n---\nunseendraft",
  "guide.md": `# Guide\n\nOpening\n\n${"Filling.\n\n".repeat(80)}The walrus keeps its tusks.`,
  ...Object.fromEntries(Array.from({ length: 23 }, (_, at) => [`many/${at}.sh`, `# Number ${at}\necho plentiful`])),
};

t.test("the search of code", needs(CHROMIUM, "Chromium"), async (t) => {
  const { out, read } = await site(FILES);
  const browser = await launch();
  t.teardown(() => browser.close());
  const page = await (await browser.newContext({ offline: true })).newPage();
  const faults = [];
  page.on("pageerror", (fault) => faults.push(fault.message));
  const open = (path) => page.goto(`${pathToFileURL(out)}/${path}`);
  const titlesFor = async (query) => {
    await open(`search.html?q=${query}`);
    await page.waitForSelector(".finder [role=status]:not(:empty) + .results:not([aria-busy])", { state: "attached" });
    return page.locator(".results h2").allTextContents();
  };
  const follow = async (selector) => {
    await page.click(selector);
    return (await page.textContent(":target")).trim();
  };

  await t.test("a result quotes its line as text, marks the name and leads there", async (t) => {
    t.same(await titlesFor("RegularExpression"), ["match"]);
    t.equal(await page.textContent(".quotes a"), '4 CreateRegularExpression(0, "</script><img src=x onerror=boom()>")');
    t.equal(await page.textContent(".quotes mark"), "RegularExpression");
    t.match(await follow(".quotes a"), /^CreateRegularExpression/);
  });

  await t.test("a suggestion leads to the line, also in a script's helper", async (t) => {
    await open("text/index.html");
    await page.fill("[name=q]", "snapshots");
    t.equal(await follow(".suggestions .quoted-code"), "def prune_snapshots():");
    t.equal(await page.textContent("h1"), "Backup");
  });

  await t.test("a suggestion that is found by its path shows the path", async (t) => {
    await open("index.html");
    await page.fill("[name=q]", "closed");
    await page.waitForSelector(".suggestions a");
    t.ok((await page.locator(".suggestions span").allTextContents()).includes("closed/a.sh"));
  });

  await t.test("a page's result shows its passage, and scrolls to it", async (t) => {
    t.same(await titlesFor("walrus"), ["Guide"]);
    t.equal(await page.textContent(".quotes a"), "The walrus keeps its tusks.");
    await page.click(".quotes a");
    await page.waitForFunction("location.pathname.endsWith('guide.html') && scrollY > 1000");
  });

  await t.test("a match opens its slide, and a caption its picture", async (t) => {
    t.same(await titlesFor("narwhal"), ["Talk"]);
    await page.waitForSelector(".quotes a");
    await page.click(".results h2 a");
    await page.waitForSelector("section.present:has-text('narwhal')");
    t.same(await titlesFor("puffins"), ["album"]);
    await page.click(".quotes a");
    await page.waitForSelector(".viewer-caption:has-text('A puffin at dusk')");
  });

  await t.test("an exact match comes first, and leads to its line", async (t) => {
    t.same(await titlesFor("%22import+rotate%22"), ["Backup"]);
    t.equal(await follow(".quotes a"), "import rotate");
  });

  await t.test("a correction is named, and near misses are marked", async (t) => {
    t.same(await titlesFor("walruss"), ["Guide"]);
    t.equal(await page.textContent(".notes"), "Nothing has “walruss”, so “walrus” was searched.");
    t.same(await titlesFor("guards+walrus"), ["a", "Guide"]);
    t.equal(await page.textContent(".finder [role=status]"), "Nothing matches all of this.");
    t.same(await page.locator(".near-misses, .lacking").allTextContents(), [
      "Near misses",
      "Without: walrus",
      "Without: guards",
    ]);
    await assertAccessible(t, page, 1280, "near misses");
  });

  await t.test("more results follow on request, each once", async (t) => {
    t.equal((await titlesFor("plentiful")).length, 20);
    await page.click(".finder .more");
    await page.waitForSelector(".finder .more", { state: "hidden" });
    const titles = await page.locator(".results h2").allTextContents();
    t.same([titles.length, new Set(titles).size], [23, 23]);
  });

  await t.test("unlisted files, drafts and code under `searchCode: false` are not in the index", async (t) => {
    const index = filesIn(out).filter((path) => path.startsWith("assets/codeshelf/search/"));
    t.same(
      index
        .map(read)
        .join()
        .match(/unseen\w*|test_\w+/g),
      null,
    );
    t.same(await titlesFor("vault"), ["a"]);
  });

  await t.test("quotes and suggestions have no axe violations, and do not widen the page", async (t) => {
    for (const [colorScheme, width] of [
      ["light", 1280],
      ["dark", 360],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      for (const [path, quote] of [
        ["search.html", ".quotes mark"],
        ["text/index.html", ".quoted-code mark"],
      ]) {
        await open(path);
        await page.fill("[name=q]", "CreateRegularExpression");
        await page.waitForSelector(quote);
        await assertAccessible(t, page, width, `${path} ${colorScheme}`);
      }
    }
  });

  t.same(faults, []);
});
