import t from "tap";
import { isBrief } from "../../../lib/plan/overview.ts";

t.test("a few lines of text are brief", async (t) => {
  t.ok(isBrief(""));
  t.ok(isBrief(`<!-- a note -->\n# Tools\n\nSmall [tools](https://a.example/${"x".repeat(500)}).\n\nTake them.\n`));
});

t.test("what may be tall is not", async (t) => {
  const tall = ["word ".repeat(90), "- a\n".repeat(6), "![](a.png)", "<img src=a.png>", "# A\n## B", "{% include a %}"];
  for (const text of tall) t.notOk(isBrief(text), text.slice(0, 20));
});
