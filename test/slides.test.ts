import { join } from "node:path";
import { pathToFileURL } from "node:url";
import t from "tap";
import { CHROMIUM, launch } from "./support/browser.ts";
import { exampleIn } from "./support/manual.ts";
import { single } from "./support/single.ts";
import { ENGINES, linkFaults, needs, site, viewOf } from "./support/site.ts";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><circle r="2"/></svg>';
const TALK = "talks/backups.html";

const FILES = {
  ...exampleIn("slides.md"),
  "more/_folder.yaml": "slides: true",
  "more/README.md": "# More talks",
  "more/dot.svg": SVG,
  "more/plain.md":
    "# Opening\n\nA line.\n\n## One\n\n![Dot](dot.svg)\n\n---\n\n## Two\n\nA\n\n. . .\n\nB\n\n---\n\nLast",
  "more/level.md": "---\nslide-level: 1\n---\n# A\n\n## Within\n\n# B\n\n::: {.column width=30%}\nx\n:::",
  "more/raw.md": `## A {data-background-image="dot.svg" data-background-iframe="dot.svg"}\n\n<script>x()</script>\n\n[Gone](gone.md)`,
  "other.md": "---\nslides: https://slides.example/a\n---\n# Other",
};

for (const [pandoc, options] of ENGINES) {
  t.test(`slides with ${pandoc}`, options, async (t) => {
    const built = await site(FILES, { pandoc });
    const { texts, attributes } = built;
    t.same(built.found, ["more/raw.md:5 broken-link"]);
    t.same(linkFaults(built.out), ["more/raw.html: gone.md"]);

    t.same(attributes(TALK, ".slides section", "id"), [undefined, "copy", "check", "repeat"]);
    t.same(texts(TALK, ".title-slide p"), ["Three habits", "4 March 2025"]);
    t.match(texts(TALK, "aside.notes"), [/lost a disk/]);
    t.same(texts(TALK, "li.fragment"), ["Restore one file", "Compare it"]);
    t.equal(texts(TALK, ".columns .column").length, 2);
    t.same(attributes(TALK, ".slides a", "href"), ["#copy", "handout.html"]);

    t.same(attributes("more/plain.html", ".slides section", "id"), ["opening", "one", "two", undefined]);
    t.same(attributes("more/plain.html", ".slides img", "src"), ["dot.svg"]);
    t.match(texts("more/plain.html", ".fragment"), [/B/]);
    t.same(attributes("more/level.html", ".slides section", "id"), ["a", "b"]);
    t.match(attributes("more/level.html", ".column", "style"), [/width: ?30%/]);
    t.same(attributes("more/raw.html", ".slides section", "data-background-image"), ["dot.svg"]);
    t.notMatch(built.body("more/raw.html"), /iframe|<script/);
    for (const path of ["more/index.html", "other.html"]) t.same(texts(path, ".reveal"), [], `${path} is a page`);
  });
}

t.test("a site without slides has no reveal.js", async (t) => {
  const built = await site({ "a.md": "A" });
  t.notOk(built.has("assets/codeshelf/slides.js"));
  t.ok(built.has("assets/codeshelf/site.js"));
});

t.test("from disk, in a site and as one file", needs(CHROMIUM, "Chromium"), async (t) => {
  const built = await site(FILES);
  for (const name of ["talks/backups.md", "more/plain.md"])
    t.same((await single(join(built.source, name), { out: built.out })).found, []);
  t.match(viewOf(built.out).attributes("plain.html", "img", "src"), [/^data:image\/svg/]);

  const browser = await launch();
  t.teardown(() => browser.close());
  for (const path of [TALK, "backups.html"]) {
    const page = await browser.newPage();
    const [faults, requests] = [[], []];
    page.on("pageerror", (thrown) => faults.push(thrown.message));
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(join(built.out, path)).href);
    await page.waitForSelector(".ready .title-slide.present");
    for (const shown of ["#copy.present", "#check.present", ".visible", ".visible + .visible", "#repeat.present"]) {
      await page.keyboard.press("ArrowRight");
      await page.waitForSelector(shown);
    }
    await page.click("text=the first habit");
    await page.waitForSelector("#copy.present");
    t.notOk(await page.isVisible("aside.notes"));
    t.same(faults, []);
    t.same(
      requests.filter((url) => !/^(?:file|data):/.test(url)),
      [],
    );
    if (path !== TALK) t.equal(requests.filter((url) => url.startsWith("file:")).length, 1, "it needs no other file");
  }
});

t.test(
  "a long slide scrolls by keyboard, and a slow swipe on its text turns it",
  needs(CHROMIUM, "Chromium"),
  async (t) => {
    const built = await site({
      "talk.md": `---\nslides: true\n---\n## Long\n\n${"A line of text.\n\n".repeat(30)}## Last`,
    });
    const browser = await launch();
    t.teardown(() => browser.close());
    const page = await browser.newPage({
      viewport: { width: 390, height: 700 },
      hasTouch: true,
      isMobile: true,
      reducedMotion: "reduce",
    });
    await page.goto(pathToFileURL(join(built.out, "talk.html")).href);
    const slide = await page.waitForSelector(".ready #long.present");
    const shown = () => page.getAttribute("section.present", "id");
    await page.keyboard.press("ArrowDown");
    t.ok((await slide.evaluate((node) => node.scrollTop)) > 0);
    await page.keyboard.press("PageDown");
    t.equal(await shown(), "long");
    for (let presses = 0; presses < 5; presses++) await page.keyboard.press("PageDown");
    t.equal(await shown(), "last");

    await page.keyboard.press("ArrowLeft");
    const touch = await page.context().newCDPSession(page);
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: 250, y: 350 }] });
    for (let x = 245; x > 150; x -= 5)
      await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x, y: 350 }] });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    t.equal(await shown(), "last");
  },
);
