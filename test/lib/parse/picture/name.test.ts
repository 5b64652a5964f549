import t from "tap";
import { dateOrNothing } from "../../../../lib/parse/prose/dates.ts";
import { dateOfPicture, titleOfPicture } from "../../../../lib/parse/picture/name.ts";

t.test("a picture's date is from its path, else its camera, else a stamp in its name", async (t) => {
  const taken = dateOrNothing("2019-01-02 03:04");
  t.equal(dateOfPicture("2020-09-22-a.jpg", taken).day, "2020-09-22");
  t.equal(dateOfPicture("2019-01-02-a.jpg", taken), taken);
  t.equal(dateOfPicture("IMG_20200922_183005.jpg", taken), taken);
  t.same(dateOfPicture("IMG_20200922_183005.jpg", undefined), dateOrNothing("2020-09-22 18:30:05"));
  t.equal(dateOfPicture("DSC_20209999.jpg", undefined), undefined);
});

t.test("a picture's title", async (t) => {
  t.same(["2020-09-22-low_tide.jpg", "iPad.png", "0042.jpg"].map(titleOfPicture), ["Low tide", "iPad", "0042"]);
});
