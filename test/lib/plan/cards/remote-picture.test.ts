import t from "tap";
import { remotePictureOf } from "../../../../lib/plan/cards/remote-picture.ts";

t.test("a picture's address is taken from a field that names one", async (t) => {
  for (const [key, value, link] of [
    ["Image", "http://pictures.example/a.png", "https://pictures.example/a.png"],
    ["Screenshot", "![Its menu](https://pictures.example/a.png)", "https://pictures.example/a.png"],
    ["Image", "https://github.com/o/r/blob/main/a.png", "https://github.com/o/r/raw/main/a.png"],
    ["Image", "shots/a.png", undefined],
    ["Image", "https://[", undefined],
    ["Homepage", "https://pictures.example/a.png", undefined],
  ])
    t.equal(remotePictureOf({ fields: [{ key, value }] })?.link, link, value);
});
