import t from "tap";
import { assigned } from "../../../../lib/features/liquid/extracting.ts";

t.test("assigned reads a number as it is written, but no sum", async (t) => {
  t.equal(assigned("our $VERSION = 1.10;", "VERSION"), "1.10");
  t.equal(assigned("(name => 'a', hidden => 1\r\n)", "hidden"), "1");
  t.equal(assigned("size = 2 * 512", "size"), null);
});
