import fc from "fast-check";
import t from "tap";
import { ENGINES, select, siteBothWays } from "./support/site.ts";

const NASTY = [
  "<script>",
  "*a*",
  "$x$",
  "--flag",
  "...",
  'a" onclick="b',
  "' onx='",
  "javascript:x()",
  "&amp;",
  "`",
  "\\",
  "{=html}",
  "  ",
  "\t",
  "1. ",
  ":smile:",
  "www.a.org",
  "a@b.org",
  "[a](b)",
  "<!--slot toc-->",
  "]]>",
  "“",
  "e\u0301",
  "\u212b",
  "\u00a0",
  "😀",
  "true",
  "%",
  "^",
  "~",
];
const piece = fc.oneof(
  fc.constantFrom(...NASTY),
  fc.string({ maxLength: 3 }),
  fc.string({ unit: "grapheme", maxLength: 2 }),
);
const random = fc
  .sample(fc.array(piece, { minLength: 1, maxLength: 5 }), { seed: 3, numRuns: 120 })
  .map((parts) => parts.join(""));
// A title that several files share would yield to their names.
const values = [...new Set([...NASTY, ...random].map((value) => value.trim()).filter(Boolean))];

const FILES = {
  ...Object.fromEntries(
    values.map((value, at) => [
      `code/${at + 1000}.pb`,
      `;: Description: ${value}\n;: Note: ${value}\n;: Title: ${value} t\n`,
    ]),
  ),
  "code/_folder.yaml": "sort: name\noutputs: [{template: a.html}, {template: a.json}, {template: a.txt}]",
  "_templates/a.html": `$for(cards)$<i title="$it.description$" lang='$it.description$'></i>$endfor$`,
  "_templates/a.json": '[$for(cards)$"$it.description$"$sep$,$endfor$]',
  "_templates/a.txt": "&amp;\n$for(cards)$\n$it.description$\n$endfor$",
  "codeshelf.yaml": "sourcePages: false",
};

for (const [pandoc, options] of ENGINES) {
  t.test(`values come out as typed, with ${pandoc}`, options, async (t) => {
    const built = await siteBothWays(t, FILES, { pandoc });
    t.same(built.found, []);
    t.strictSame(
      built.texts("code/index.html", ".card h3"),
      values.map((value) => `${value} t`),
    );
    for (const selector of [".description", ".card dd"])
      t.strictSame(built.texts("code/index.html", selector), values, selector);
    t.strictSame(
      select(built.read("code/a.html"), "i").map((node) => ({ ...node.attribs })),
      values.map((value) => ({ title: value, lang: value })),
    );
    t.strictSame(JSON.parse(built.read("code/a.json")), values);
    t.equal(built.read("code/a.txt"), `&amp;\n${values.join("\n")}\n`);
    t.same(built.texts("code/index.html", "dd a"), [], "only web addresses become links");
  });
}
