import t from "tap";
import {
  blocksOf,
  linksIn,
  maskAllCode,
  maskCode,
  parseMarkdown,
  rowsOf,
} from "../../../../../lib/parse/prose/markdown/mod.ts";

const shapeOf = (markdown) =>
  [...blocksOf(markdown)].map(({ containers, kind, text }) => [...containers.map((each) => each.kind), kind, text]);

t.test("blocks come with their containers and their text", async (t) => {
  t.same(shapeOf("One\n\n## Two ##\n> - a\n>   b\n\n[^n]: c\n\n    d\n\nText\n| e |\n|---|\n---\n"), [
    ["paragraph", "One"],
    ["heading", "Two"],
    ["quote", "item", "paragraph", "a\n    b"],
    ["footnote", "paragraph", "c"],
    ["footnote", "paragraph", "d"],
    ["paragraph", "Text"],
    ["table", "| e |\n|---|"],
  ]);
});

t.test("a block may cross the windows in which the text is parsed", async (t) => {
  const code = `\`\`\`\n${"# no heading\n\n".repeat(200)}\`\`\``;
  const markdown = `# A\n\n${code}\n\n${"- b\n\n  c\n\n".repeat(300)}# D`;
  const blocks = [...blocksOf(markdown)];
  t.same(
    blocks.filter(({ containers }) => containers.length === 0).map(({ text }) => text),
    ["A", code, "D"],
  );
  t.ok(blocks.every(({ from, text }) => markdown.startsWith(text, from)));
  t.equal(blocks.length, 603);
});

t.test("cells, links and code", async (t) => {
  const [table] = blocksOf("a | b\n:-|-\n| [c *d*](<e f> 'g') | h \\| i |");
  const rows = rowsOf(table).map((row) => row.map(({ text }) => text.trim()));
  t.same(rows[0], ["a", "b"]);
  t.equal(rows[1][1], "h \\| i");
  t.match(linksIn(rows[1][0]), [{ text: "c d", target: "e f" }]);
  t.equal(maskCode(parseMarkdown("- ```\n  a\nb `c`")), "-    \n   \nb `c`");
  t.equal(maskAllCode(parseMarkdown("``a`\nb`` c\n\n    d")), "    \n    c\n\n     ");
});
