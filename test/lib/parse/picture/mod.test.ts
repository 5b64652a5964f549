import fc from "fast-check";
import t from "tap";
import { parsePicture } from "../../../../lib/parse/picture/mod.ts";
import { picture, PLACE } from "../../../support/pictures.ts";

const TAKEN = "exif-ifd2-DateTimeOriginal";

t.test("every format tells its size", async (t) => {
  const forms = [["jpg"], ["jpg", { interlace: true }], ["png"], ["gif"], ["webp"]];
  for (const [format, options] of [...forms, ["webp", { keep: "none" }], ["webp", { keep: "none", lossless: true }]])
    t.match(parsePicture(picture(format, 31, 20, options)), { width: 31, height: 20, located: false }, format);
});

t.test("EXIF gives the upright size, the time and whether there is a place", async (t) => {
  const tags = { ...PLACE, [TAKEN]: "2020:05:06 23:08:09", "exif-ifd2-OffsetTimeOriginal": "-07:00" };
  const taken = { day: "2020-05-06", timestamp: "2020-05-06T23:08:09-07:00" };
  for (const format of ["jpg", "png", "webp"]) {
    const found = parsePicture(picture(format, 31, 20, { orientation: 6, tags }));
    t.match(found, { width: 20, height: 31, located: true, taken }, format);
  }
  t.equal(parsePicture(picture("jpg", 8, 8, { tags: { [TAKEN]: "0000:00:00 00:00:00" } })).taken, undefined);
});

t.test("what is no picture gives nothing, and damage never throws", async (t) => {
  t.equal(parsePicture(Buffer.from("version https://git-lfs.github.com/spec/v1")), undefined);
  t.equal(parsePicture(picture("jpg", 8, 8).subarray(0, 30)), undefined);
  const samples = ["jpg", "png", "gif", "webp"].map((format) => picture(format, 8, 8, { tags: PLACE }));
  const damage = fc.array(fc.tuple(fc.nat(400), fc.nat(255)));
  const survives = fc.property(fc.constantFrom(...samples), damage, (sample, edits) => {
    const bytes = Buffer.from(sample);
    for (const [at, value] of edits) bytes[at] = value;
    return (parsePicture(bytes)?.width ?? 1) > 0;
  });
  fc.assert(survives, { seed: 1, numRuns: 500 });
});
