import fc from "fast-check";
import t from "tap";
import { ENGINES, linkFaults, site, siteBothWays, tree } from "./support/site.ts";

const FEATURES = `# Top :rocket: *it*

## C++ & \`code\`!
## Twice
## Twice
### Ünï

> [!WARNING]
> Mind it.

- [x] done
- [ ] open

| a | b |
|:--|--:|
| 1 | 2 |

Costs $5 and $10. Note[^1] ~~gone~~ www.example.org

Inline $x^2$ and $\`a_b\`$.

\`\`\`math
a
- b
\`\`\`

\`\`\`js
const a = "<b>";
\`\`\`

[^1]: The note.
`;
const RAW = `<details open onclick="x()"><summary>More</summary><kbd style="color:red" class="masthead">K</kbd></details>

<script>alert(1)</script><iframe src="x"></iframe><form><input name=a></form>

[a](javascript:alert(1)) <a href=" jav&#9;ascript:x">b</a> <img src="pic.png" onerror="x()"> <svg onload="x()"></svg></div></main><!-- hidden -->`;

const bodies = [];
for (const [pandoc, options] of ENGINES) {
  t.test(`Markdown reads as on GitHub, with ${pandoc}`, options, async (t) => {
    const files = {
      "a.md": FEATURES,
      "raw.md": RAW,
      "kept.md": "---\nrawHtml: keep\n---\n<script>if (a < b) go()</script>",
      "own.md":
        '---\nmarkdown: markdown\n---\n"Mr. Smith" -- term\n: meaning\n\n::: box\nx\n:::\n\n---\ntitle: <b>\n---\n',
      "open.md": "```\nnever closed",
      "pic.png": "",
    };
    const built = await siteBothWays(t, files, { pandoc });
    t.same(built.found, []);
    t.same(built.texts("a.html", "h1"), ["Top 🚀 it"]);
    t.same(built.attributes("a.html", ".prose h2", "id"), ["c--code", "twice", "twice-1"]);
    t.match(built.body("a.html"), 'id="top-rocket-it"');
    t.same(built.texts("a.html", ".alert-warning p"), ["Warning", "Mind it."]);
    t.same(built.attributes("a.html", "input.task", "checked"), ["", undefined]);
    t.match(built.body("a.html"), "Costs $5 and $10.");
    t.same(built.attributes("a.html", "math", "display"), ["inline", "inline", "block"]);
    t.same(built.texts("a.html", ".hljs-string"), ['"<b>"']);
    t.notMatch(built.body("raw.html"), /<(script|iframe|form|input|svg|\/main|\/div)|on\w+=|href|style=|class=|hidden/);
    t.match(built.body("raw.html"), '<details open=""><summary>More</summary><kbd>K</kbd></details>');
    t.equal(built.body("kept.html"), "<script>if (a < b) go()</script>");
    t.same(built.texts("own.html", ".box"), ["\nx\n"]);
    t.same(linkFaults(built.out), []);
    bodies.push(built.body("a.html").replace(/<math.*?<\/math>/g, ""));
    t.equal(bodies.at(-1), bodies[0], "alike on both versions");
  });
}

t.test("links resolve, and broken ones are named with their line", async (t) => {
  const built = await site({
    "docs/a.md": [
      "---\ntitle: A\n---",
      "[[Big Title]] [[/b.md|label]] [[Big Title#A part]] [r](/b.md#a-part) [[ -f x ]] `[[code]]`",
      "[gone](gone.md)",
      "![gone](gone.png)",
      "[anchor](../b.md#a-prat)",
      "[case](../B.md)",
      "[[No such page]] [out](../../x.md)",
      "$\\frac{$ and $\\nosuch{x}$",
    ].join("\n"),
    "b.md": "# Big Title\n\n## A part",
  });
  t.same(built.attributes("docs/a.html", ".prose a", "href").slice(0, 5), [
    "../b.html",
    "../b.html",
    "../b.html#a-part",
    "../b.html#a-part",
    "gone.md",
  ]);
  t.same(
    built.found.filter((each) => !each.endsWith("pandoc")),
    [
      "docs/a.md:5 broken-link",
      "docs/a.md:6 broken-link",
      "docs/a.md:7 broken-anchor",
      "docs/a.md:8 link-case",
      "docs/a.md:9 broken-link",
      "docs/a.md:9 broken-link",
    ],
  );
  t.match(built.messages, /did you mean "a-part"[^]*cannot read the formula/);
  t.same((await site(built.source, { out: built.out })).found, built.found, "also when nothing is rendered");
});

const PIECES = [
  "a b",
  " ",
  "\n",
  "\n\n",
  "*",
  "_",
  "`",
  "```",
  "[",
  "]",
  "(",
  ")",
  "](",
  "![",
  "<",
  ">",
  "<a ",
  '"',
  "|",
  "|-|\n",
  "- ",
  "[ ] ",
  "# ",
  "    ",
  "www.",
  "http://a.b/",
  "@c.org",
  ":",
  ":smile:",
  "~~",
  "\\",
  "&",
  ";",
  "[^",
  "]: ",
  "$",
  "{=html}",
  "[x] ",
  "WWW.",
];

for (const [pandoc, options] of ENGINES) {
  t.test(`a batch's shortcuts never change a page, with ${pandoc}`, options, async (t) => {
    const piece = fc.oneof(
      fc.constant("one two three four five"),
      fc.constantFrom(...PIECES),
      fc.constantFrom(...PIECES),
    );
    const texts = fc.sample(fc.array(piece, { minLength: 12, maxLength: 25 }), {
      seed: 5,
      numRuns: 30,
    });
    const source = tree(Object.fromEntries(texts.map((parts, at) => [`${at}.md`, `x\n\n${parts.join("")}`])));
    await siteBothWays(t, source, { pandoc });
  });
}
