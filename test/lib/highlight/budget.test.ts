import t from "tap";
import { isAffordable } from "../../../lib/highlight/budget.ts";

t.test("long code is affordable, and long stretches without punctuation are not", async (t) => {
  t.ok(isAffordable("int add(int a, int b) {\n  return a + b;\n}\n".repeat(20_000)));
  t.ok(isAffordable("a word or two\n".repeat(400)));
  const costly = {
    words: "the build printed these words\n".repeat(2400),
    "long names": `${"a".repeat(990)}\n`.repeat(90),
    "open brackets": "a(\n".repeat(9000),
    "many stretches": `${"ab\n".repeat(2000)};`.repeat(100),
    "a minified line": "a=b;".repeat(2000),
  };
  for (const [name, code] of Object.entries(costly)) t.notOk(isAffordable(code), name);
});
