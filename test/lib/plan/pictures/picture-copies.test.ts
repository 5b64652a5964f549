import t from "tap";
import {
  cardThumbnailOf,
  lightBytesAmong,
  thumbnailOf,
  webCopyOf,
} from "../../../../lib/plan/pictures/picture-copies.ts";
import { combined, distinctAssets } from "../../../../lib/plan/planned.ts";

const entry = (path, width, height, more = {}) => ({ path, roughSize: 65_536, picture: { width, height }, ...more });
const sizeOf = ({ shown }) => `${shown.width}x${shown.height}`;

t.test("a copy is planned once, with the gravest severity asked for", async (t) => {
  const photo = entry("a/My Photo.JPG", 4000, 3000);
  const [first, ...others] = [cardThumbnailOf(photo, 0), thumbnailOf(photo), cardThumbnailOf(photo, 0)];
  t.match(first.shown.path, /^assets\/codeshelf\/pictures\/my-photo-\w{10}-480x360\.webp$/);
  t.same(
    others.map(({ shown }) => shown),
    [first.shown, first.shown],
  );
  const namesake = cardThumbnailOf({ ...photo, path: "b/My Photo.JPG" }, 0);
  t.same(
    distinctAssets(combined([first, ...others, namesake]).assets).map((copy) => [copy.path, copy.severity]),
    [
      [first.shown.path, "warning"],
      [namesake.shown.path, "note"],
    ],
  );
});

t.test("sizes keep their shape, are never enlarged, and a strip is cut", async (t) => {
  const sizes = (width, height) =>
    [thumbnailOf, webCopyOf].map((copyOf) => sizeOf(copyOf(entry("a.png", width, height))));
  t.same(sizes(3000, 4000), ["480x640", "1440x1920"]);
  t.same(sizes(100, 50), ["100x50", "100x50"]);
  t.same(sizes(960, 9600), ["480x1080", "192x1920"]);
  t.same(sizes(9600, 1), ["1440x1", "1920x1"]);
});

t.test("what needs no copy gets none, and what cannot have one is reported", async (t) => {
  t.same(cardThumbnailOf(entry("a.png", 900, 600, { roughSize: 0 }), 1), {
    shown: { path: "a.png", width: 900, height: 600 },
  });
  t.same(thumbnailOf({ path: "a.svg" }), { shown: { path: "a.svg" } });
  t.same(thumbnailOf({ path: "a.txt" }), {});
  const faulty = [cardThumbnailOf({ path: "broken.png" }, 0), thumbnailOf(entry("huge.png", 20_000, 20_000))];
  t.same(faulty.map(Object.keys), [["problems"], ["problems"]]);
  t.same(
    combined(faulty).problems.map(({ severity, path }) => `${severity} ${path}`),
    ["note broken.png", "warning huge.png"],
  );
});

t.test("cards get copies only once their heavy pictures come to a megabyte", async (t) => {
  const heavy = entry("a.png", 900, 600, { roughSize: 300_000 });
  const shownAmong = (count) => cardThumbnailOf(heavy, lightBytesAmong(Array(count).fill(heavy))).shown.path;
  t.match([shownAmong(3), shownAmong(4)], [/^a\.png$/, /\.webp$/]);
});
