import fc from "fast-check";
import t from "tap";
import { parseYaml } from "../../../../../lib/core/yaml.ts";
import { readFlatYaml } from "../../../../../lib/parse/prose/front-matter/flat-yaml.ts";

t.test("the usual front matter is flat", async (t) => {
  const text = `title: C# at 10:30, (really)\ndate: '2020-01-02'\ndraft: false\ntags: [a, "b c"]\nby:\n  - Zoë\n  - 007\n`;
  t.strictSame(readFlatYaml(text), {
    title: "C# at 10:30, (really)",
    date: "2020-01-02",
    draft: false,
    tags: ["a", "b c"],
    by: ["Zoë", "007"],
  });
});

t.test("what it reads, it reads as js-yaml does", async (t) => {
  const sign = fc.constantFrom(..."  :#,-'\"[]{}\\&*!|>%@`?~\t\u00a0\u2028\x07", "true", "True", "null", "\n", "\n  ");
  const piece = fc.oneof({ weight: 3, arbitrary: fc.constantFrom("a", "1", "é", "/", " b") }, sign);
  const text = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
  const scalar = fc.tuple(fc.constantFrom("", "", "'", '"'), text).map(([quote, inner]) => quote + inner + quote);
  const item = fc.tuple(fc.constantFrom("\n- ", "\n  - ", "\n  - ", "\n  -  "), scalar).map((parts) => parts.join(""));
  const value = fc.oneof(
    scalar.map((each) => ` ${each}`),
    fc.array(scalar, { maxLength: 2 }).map((items) => ` [${items.join(", ")}]`),
    fc.array(item, { maxLength: 2 }).map((items) => items.join("")),
  );
  const field = fc.tuple(fc.constantFrom("a", "b", "c-d", "E", "null", "constructor"), value);
  const texts = fc
    .sample(fc.array(field, { minLength: 1, maxLength: 2 }), { seed: 1, numRuns: 5000 })
    .map((fields) => fields.map(([key, each]) => `${key}:${each}\n`).join(""))
    .filter(readFlatYaml);
  t.ok(texts.length > 400);
  t.same(
    texts.filter((each) => JSON.stringify({ data: readFlatYaml(each) }) !== JSON.stringify(parseYaml(each))),
    [],
  );
});
