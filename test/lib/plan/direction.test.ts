import t from "tap";
import { isRightToLeft } from "../../../lib/plan/direction.ts";

t.test("a language's direction comes from its tag, and first from the script in it", async (t) => {
  const right = ["ar", "ar-EG", "HE", "fa-IR", "ur", "ckb", "az-Arab-IR", "ff-Adlm"];
  const left = ["en", "arn", "az", "ku", "sd-Deva", "ar-Latn", "de-1996"];
  t.same([...right, ...left].filter(isRightToLeft), right);
});
