import t from "tap";
import { emojiOf, pictureFinder } from "../../../../lib/plan/cards/card-picture.ts";

const entries = (...paths) => paths.map((path) => ({ path, picture: { width: path.includes("small") ? 32 : 640 } }));
const FILES = entries(
  "a/Run.PNG",
  "a/images/i.png",
  "a/img/b.sh.gif",
  "top.jpg",
  "k/small.png",
  "k/x.png",
  "k/demo.png",
);
const find = pictureFinder(FILES);

function found(path, header = {}, files = []) {
  const fields = Object.entries(header).map(([key, value]) => ({ key, value }));
  const picture = find({ main: { path }, fields, files, folder: files.length > 0 ? "k" : undefined });
  return picture && `${picture.entry.path}${picture.isIcon ? " icon" : ""}`;
}

t.test("the header names a picture, from the script's folder or the root", async (t) => {
  t.equal(found("a/run.sh", { "tool.icon": "./images/i.png" }), "a/images/i.png icon");
  t.equal(found("a/x.sh", { Icon: "images\\i.png", Screenshot: "![shot](top.jpg)" }), "top.jpg");
  for (const header of [{ Image: "https://a.example/top.jpg" }, { Image: "../../top.jpg" }, { Output: "top.jpg" }])
    t.equal(found("a/x.sh", header), undefined);
});

t.test("a picture of the same name lies beside the script", async (t) => {
  t.same([found("a/run.sh"), found("a/b.sh"), found("run.sh")], ["a/Run.PNG", "a/img/b.sh.gif", undefined]);
});

t.test("a picture's name may go on with a number or a word for a view, unless it is another script's", async (t) => {
  const files = entries(
    "graphs/a-day.png",
    "graphs/a-week.png",
    "b-2.png",
    "c-music.png",
    "d-1.png",
    "img/d.png",
    "x/e.png",
  );
  const find = pictureFinder([...files, { path: "b-2.sh", code: {} }]);
  t.same(
    [..."abcde"].map((name) => find({ main: { path: `${name}.sh` }, fields: [], files: [] })?.entry.path),
    ["graphs/a-day.png", undefined, undefined, "img/d.png", undefined],
  );
});

t.test("an emoji may stand for an icon", async (t) => {
  const emoji = (value, key = "tool.icon") => emojiOf({ fields: [{ key, value }] });
  for (const value of ["⚠️", "👩🏽‍💻", "🇩🇪"]) t.equal(emoji(value), value);
  t.same([emoji("1"), emoji("🤖 robot"), emoji("🤖", "Mood")], [undefined, undefined, undefined]);
});

t.test("of a folder's pictures, a screenshot is taken first and a sprite never", async (t) => {
  t.same(
    [7, 6, 5].map((end) => found("k/main.py", {}, FILES.slice(4, end))),
    ["k/demo.png", "k/x.png", undefined],
  );
});
