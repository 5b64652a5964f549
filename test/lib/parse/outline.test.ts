import t from "tap";
import { outlineOf } from "../../../lib/parse/outline.ts";

t.test("a summary holds no markup, however it nests", async (t) => {
  const expected = {
    "~~*a*~~ *~~b~~* ***c*** **d *e* f**": "a b c d e f",
    "[![i](i.png) a](b) `*c*` \\*d\\* &amp; R&D": "a *c* *d* & R&D",
  };
  for (const [markdown, text] of Object.entries(expected)) t.equal(outlineOf(markdown).summary, text);
});

t.test("a page's own title and first paragraph", async (t) => {
  t.match(outlineOf("[![b](b.svg)](x)\n\n## A `*b*` [c](d) &amp; _e_\n\nSome *text*\nhere.\n"), {
    heading: { text: "A *b* c & e" },
    summary: "Some text here.",
  });
  t.match(outlineOf("```\n# code\n```\n<!-- # hidden -->\nTitle\n=====\n"), {
    heading: { text: "Title" },
    summary: /^$/,
  });
  t.equal(outlineOf("Prose first.\n\n## Usage\n").heading, undefined);
});
