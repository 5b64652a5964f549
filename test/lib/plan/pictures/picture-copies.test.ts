import t from "tap";
import {
  lightBytesAmong,
  planPictureCopies,
  thumbnailOf,
  webCopyOf,
} from "../../../../lib/plan/pictures/picture-copies.ts";

function contextOf() {
  let store;
  return {
    site: {},
    problems: [],
    targets: { outputs: new Set() },
    shared: (_owner, _key, compute) => (store ??= compute()),
  };
}

const entry = (path, width, height, more = {}) => ({ path, roughSize: 65_536, picture: { width, height }, ...more });
const sizeOf = (shown) => `${shown.width}x${shown.height}`;

t.test("a copy is planned once, with the gravest severity asked for", async (t) => {
  const context = contextOf();
  const photo = entry("a/My Photo.JPG", 4000, 3000);
  const [first, ...others] = ["note", "warning", "note"].map((severity) => thumbnailOf(context, photo, severity));
  t.match(first.path, /^assets\/codeshelf\/pictures\/my-photo-\w{10}-480x360\.webp$/);
  t.same(others, [first, first]);
  t.not(thumbnailOf(context, { ...photo, path: "b/My Photo.JPG" }).path, first.path);
  t.same(
    planPictureCopies(context).map((copy) => copy.severity),
    ["warning", "note"],
  );
  t.same(thumbnailOf(context, photo), first);
  t.throws(() => webCopyOf(context, photo), /after the site was planned/);
});

t.test("sizes keep their shape, are never enlarged, and a strip is cut", async (t) => {
  const sizes = (width, height) =>
    [thumbnailOf, webCopyOf].map((copyOf) => sizeOf(copyOf(contextOf(), entry("a.png", width, height))));
  t.same(sizes(3000, 4000), ["480x640", "1440x1920"]);
  t.same(sizes(100, 50), ["100x50", "100x50"]);
  t.same(sizes(960, 9600), ["480x1080", "192x1920"]);
  t.same(sizes(9600, 1), ["1440x1", "1920x1"]);
});

t.test("what needs no copy gets none, and what cannot have one is reported", async (t) => {
  const context = contextOf();
  t.same(thumbnailOf(context, entry("a.png", 900, 600, { roughSize: 0 })), { path: "a.png", width: 900, height: 600 });
  t.same(thumbnailOf(context, { path: "a.svg" }), { path: "a.svg" });
  t.equal(thumbnailOf(context, { path: "a.txt" }), undefined);
  t.equal(thumbnailOf(context, { path: "broken.png" }), undefined);
  t.equal(thumbnailOf(context, entry("huge.png", 20_000, 20_000), "warning"), undefined);
  t.same(planPictureCopies(context), []);
  t.same(
    context.problems.map(({ severity, path }) => `${severity} ${path}`),
    ["note broken.png", "warning huge.png"],
  );
});

t.test("cards get copies only once their heavy pictures come to a megabyte", async (t) => {
  const heavy = entry("a.png", 900, 600, { roughSize: 300_000 });
  const shownAmong = (count) => thumbnailOf(contextOf(), heavy, "note", lightBytesAmong(Array(count).fill(heavy))).path;
  t.match([shownAmong(3), shownAmong(4)], [/^a\.png$/, /\.webp$/]);
});
