import { join, posix } from "node:path";
import { readFileSync, rmSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import t from "tap";
import { CHROMIUM, launch } from "./support/browser.ts";
import { exampleIn } from "./support/manual.ts";
import { inspect, picture, PLACE } from "./support/pictures.ts";
import { ENGINES, filesIn, linkFaults, needs, site, snapshot, write } from "./support/site.ts";

const small = picture("jpg", 80, 60);
const EXAMPLE = {
  ...exampleIn("pictures.md"),
  "coast/low-tide.jpg": picture("jpg", 2400, 1200, { orientation: 6, tags: PLACE }),
  "coast/pier.jpg": small,
  "diary/2025-06-01-first-light.jpg": small,
};
const FILES = {
  ...EXAMPLE,
  "codeshelf.yaml": "url: https://x.example",
  "diary/taken (1).jpg": picture("jpg", 80, 60, { tags: { "exif-ifd2-DateTimeOriginal": "2024:02:03 10:00:00" } }),
  "diary/undated.png": picture("png", 8, 6),
  "diary/2999-01-01-later.jpg": small,
  "diary/trip.md": "![Trip](trip.jpg)",
  "diary/trip.jpg": small,
  "albums/_folder.yaml": "gallery: true",
  "albums/a/<b>&$x$.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"/>',
};
if (process.platform === "win32") delete FILES["albums/a/<b>&$x$.svg"];

const copiesIn = (out) => filesIn(out).filter((path) => path.startsWith("assets/codeshelf/pictures/"));
const linked = ({ out }, page, link) => inspect(readFileSync(join(out, posix.join(posix.dirname(page), link))));

for (const [pandoc, options] of ENGINES) {
  t.test(`galleries and posts with ${pandoc}`, options, async (t) => {
    const built = await site(FILES, { pandoc });
    const { texts, attributes } = built;
    t.same(built.found, []);
    t.same(built.notes, ["coast/low-tide.jpg picture", "diary/undated.png picture"]);
    t.same(linkFaults(built.out), []);

    const coast = "coast/index.html";
    t.same(texts(coast, ".album span"), ["Low tide", "The pier, before the storm"]);
    const [large, thumbnail] = [attributes(coast, ".album a", "href"), attributes(coast, ".album img", "src")];
    t.same(linked(built, coast, large[0]), { size: "960x1920", topRight: "red", metadata: [] });
    t.same(linked(built, coast, thumbnail[0]), { size: "480x960", topRight: "red", metadata: [] });
    t.equal(linked(built, coast, large[1]).size, "80x60");
    t.match(built.read("index.html"), /class="cover"[^]*2 pictures/);
    if (process.platform !== "win32") t.same(texts("albums/a/index.html", ".album span"), ["<b>&$x$"]);

    const pages = Object.fromEntries(built.catalog().pages.map(({ title, date }) => [title, date]));
    t.strictSame(pages, { "First light": "2025-06-01", "Taken (1)": "2024-02-03", Undated: null, trip: null });
    const post = "diary/2025-06-01-first-light.html";
    t.equal(linked(built, post, attributes(post, ".prose img", "src")[0]).size, "80x60");
    t.match(built.read("feed.xml"), /https:\/\/x\.example\/assets\/codeshelf\/pictures\/2025-06-01-first-light/);
    t.notMatch(filesIn(built.out).join(), /later/, "a future picture is not published");
  });
}

t.test("copies are made once, and a rebuild equals a clean build", async (t) => {
  const { source, out } = await site(EXAMPLE);
  const tide = () => copiesIn(out).flatMap((path) => (/low-tide/.test(path) ? statSync(join(out, path)).mtimeMs : []));
  const before = tide();
  write(source, { "coast/pier.jpg": picture("jpg", 80, 60, { orientation: 3 }), "diary/2025-07-01-b.jpg": small });
  rmSync(join(source, "diary/2025-06-01-first-light.jpg"));
  await site(source, { out });
  t.same([tide().length, tide()], [2, before]);
  t.same(snapshot(out), snapshot((await site(source)).out));
});

t.test("a broken or huge picture is a warning", async (t) => {
  const huge = picture("png", 8, 6);
  for (const at of [16, 20]) huge.writeUInt32BE(50_000, at);
  const whole = picture("jpg", 400, 300, { noise: 40 });
  const built = await site({
    "README.md": "---\ngallery: true\ncaptions: {god.jpg: A}\n---",
    "good.jpg": small,
    "cut.jpg": whole.subarray(0, whole.length / 2),
    "huge.png": huge,
    "text.jpg": "No picture",
  });
  t.same(built.found, ["README.md picture", "cut.jpg picture", "huge.png picture", "text.jpg picture"]);
  t.match(built.messages, /good\.jpg/);
  t.same(built.texts("index.html", ".album span"), ["Cut", "Good"]);
  t.same(linkFaults(built.out), []);
});

t.test("the viewer, from disk", needs(CHROMIUM, "Chromium"), async (t) => {
  const { out } = await site(EXAMPLE);
  const browser = await launch();
  t.teardown(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 400, height: 700 }, hasTouch: true });
  const faults = [];
  page.on("pageerror", (thrown) => faults.push(thrown.message));
  const shows = (caption) => page.waitForSelector(`.viewer-caption span:has-text("${caption}")`);
  await page.goto(pathToFileURL(join(out, "coast/index.html")).href);

  await page.press(".album a", "Enter");
  await shows("Low tide");
  await page.keyboard.press("ArrowRight");
  await shows("The pier");
  t.equal(await page.getAttribute(".viewer-caption a", "href"), "pier.jpg");
  const shared = page.url();
  await page.keyboard.press("Escape");
  await page.waitForURL((url) => !url.hash);
  t.match(await page.textContent(":focus"), /The pier/);

  await page.goto(shared);
  await shows("The pier");
  const touch = await page.context().newCDPSession(page);
  for (const [type, x] of [["Start", 40], ["Move", 100], ["Move", 200], ["Move", 380], ["End"]]) {
    await touch.send("Input.dispatchTouchEvent", { type: `touch${type}`, touchPoints: x ? [{ x, y: 300 }] : [] });
    await page.evaluate("new Promise(requestAnimationFrame)");
  }
  await shows("Low tide");
  t.same(faults, []);
});
