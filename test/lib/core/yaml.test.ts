import fc from "fast-check";
import t from "tap";
import { parseYaml } from "../../../lib/core/yaml.ts";

t.test("plain words stay as typed, alone and in a list", async (t) => {
  const word = fc.constantFrom("a", "1", "007", "1.10", "2020-01-02", " a", "-", ".", "?", "!", "(");
  const values = fc
    .sample(fc.array(word, { minLength: 1, maxLength: 4 }), { seed: 2, numRuns: 300 })
    .map((parts) => parts.join("").replace(/^\W/, "x$&"));
  t.ok(new Set(values).size > 150);
  t.same(
    values.map((value) => parseYaml(`a: ${value}\nb: [${value}, ${value}]\n`).data),
    values.map((value) => ({ a: value, b: [value, value] })),
  );
});
