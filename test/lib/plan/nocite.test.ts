import t from "tap";
import { nociteOf } from "../../../lib/plan/nocite.ts";

t.test("nocite keeps only the keys", async (t) => {
  t.equal(nociteOf("@a, @b:2.\n@{c;d} <script>"), "[@{a}; @{b:2}; @{c;d}]");
  t.equal(nociteOf(["a", "@*"]), "[@{a}; @*]");
  t.equal(nociteOf({ a: "b" }), undefined);
});
