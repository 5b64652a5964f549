import t from "tap";
import { namesIn } from "../../../../lib/parse/code/credits/people.ts";
import { creditOf } from "../../../../lib/plan/cards/credit.ts";
import { hostOf, linkedParts } from "../../../../lib/plan/cards/linked-text.ts";

const shown = (parts) => parts?.map(({ text, link }) => (link ? `{${text}|${link}}` : text)).join("");

t.test("links show their label or their host", async (t) => {
  const cases = {
    "https://www.a.example/x?y=1": "{a.example|https://www.a.example/x?y=1}",
    "https://good.example@b.example/": "{b.example|https://good.example@b.example/}",
    "See [Sort](https://a.example/Sort_(list)).": "See {Sort|https://a.example/Sort_(list)}.",
    "jq (https://a.example), <http://b.example>": "jq ({a.example|https://a.example}), {b.example|http://b.example}",
    "At https://a.example/x.": "At {a.example|https://a.example/x}.",
    "[x](javascript://a)": undefined,
    "no link": undefined,
  };
  for (const [text, expected] of Object.entries(cases)) t.equal(shown(linkedParts(text, hostOf)), expected, text);
});

t.test("an author becomes a byline", async (t) => {
  const credit = (value, ...others) => {
    const fields = [{ key: "author", value, line: 1 }, ...others];
    const names = fields.flatMap((field) => (field.key === "author" ? namesIn(field.value) : []));
    return creditOf({ fields, authors: names.map((name) => ({ name })) });
  };
  t.match(credit("Ann <ann@a.example>"), { parts: [{ text: /^Ann$/ }], saidWhole: { length: 0 } });
  t.equal(shown(credit("Ann, email: ann@a.example").parts), "Ann");
  t.equal(credit("ann@a.example"), undefined);
  t.equal(credit("Ann and [Bo](https://a.example)").saidWhole.length, 1);
  t.equal(shown(credit("Ann (https://a.example)").parts), "{Ann|https://a.example}");
  t.equal(shown(credit("[Ann](https://a.example), Bo").parts), "{Ann|https://a.example}, Bo");
  t.equal(shown(credit("Ann", { key: "tool.authorURL", value: "https://a.example" }).parts), "{Ann|https://a.example}");
  t.equal(shown(credit("Ann", { key: "tool.authorURL", value: "javascript:x" }).parts), "Ann");
  const others = ["Bo", "L".repeat(40), "M".repeat(40), "Cy"].map((value) => ({ key: "author", value }));
  t.equal(
    shown(credit("Ann", { key: "authorURL", value: "https://a.example" }, ...others).parts),
    `Ann, Bo, ${"L".repeat(40)}`,
  );
  t.equal(credit("word ".repeat(30)), undefined);
});
