import t from "tap";
import { fragmentOf } from "../../../lib/finish/fragment.ts";

t.test("fills in the names that it is given, once", async (t) => {
  const fill = fragmentOf("$-- A comment\n<i>$a$$if(b)$ [$b$]$endif$ $other$</i>\n", ["a", "b"]);
  t.equal(fill({ a: "$b$", b: "" }), "<i>$b$ $other$</i>");
  t.equal(fill({ a: "1", b: "2" }), "<i>1 [2] $other$</i>");
});
