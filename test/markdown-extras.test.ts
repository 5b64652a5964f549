import t from "tap";
import { ENGINES, site } from "./support/site.ts";

const ATTRIBUTES = `# Attr {: #top-one }

A paragraph.
{: .lead #para onclick="x()" }

{: .next }
[link](plain.md){: .btn title="A -- b" } and \`{: .code }\` {: not a list }

- a
- b
{: .list }
`;

const FILES = {
  "codeshelf.yaml": "markdown: gfm+abbreviations+attribute_lists",
  "abbr.md": '# Abbr\n\nThe HTML spec, XHTML, `HTML`.\n*[HTML]: Hyper "Text"\n\n    *[A]: code',
  "attr.md": ATTRIBUTES,
  "blog/_folder.yaml": "commentsHeading: Comments",
  "blog/_templates/entry.html": "<li>$it.title$: $it.meta.commentCount$</li>",
  "blog/2010-11-23-post.md": "Text.\n\n# Comments\n\n## Bob said\nHi\n\n## Al said\nHo",
  "math/_folder.yaml": "markdown: gfm+padded_math+math_macros\nmacros: '\\newcommand{\\abs}[1]{|#1|}'",
  "math/padded.md": "So $\\displaystyle f(z) = \\frac{1}{2} \\, d\\zeta \\,. $ and $ x $, not $5 or $6, `$ y $`.",
  "math/macros.md":
    "$\n  \\newcommand{\\my}{\\abs{\\alpha}+1}\n$\n\nUse $\\my$.\n\n| A |\n| - |\n| $ \\my $ |\n\n```math\n\\abs{\\beta}\n```",
  "pandoc.md": "---\nmarkdown: markdown+attribute_lists\n---\nText.\n{: .lead }",
  "talk.md": "---\nslides: true\n---\n## One\n\n::: notes\nHi\n:::",
  "plain.md": "---\nmarkdown: gfm\n---\nHTML\n{: .lead }\n\n*[HTML]: Hyper",
};

for (const [pandoc, options] of ENGINES) {
  t.test(`extensions of markdown, with ${pandoc}`, options, async (t) => {
    const { found, body, texts, attributes } = await site(FILES, { pandoc });
    t.same(found, []);
    t.match(
      body("abbr.html"),
      '<p>The <abbr title="Hyper &quot;Text&quot;">HTML</abbr> spec, XHTML, <code>HTML</code>.</p>',
    );
    t.same(texts("abbr.html", "pre"), ["*[A]: code"]);

    t.match(body("attr.html"), '<p class="lead" id="para">A paragraph.</p>');
    t.same(attributes("attr.html", "p.next a.btn", "title"), ["A -- b"]);
    t.same(texts("attr.html", "p.next"), ["link and {: .code } {: not a list }"]);
    t.same(texts("attr.html", "ul.list li"), ["a", "b"]);
    t.same(texts("attr.html", "h1"), ["Attr"]);
    t.ok(attributes("attr.html", "meta", "content").includes("A paragraph."), "the summary is clean");
    t.match(texts("pandoc.html", "p.lead"), [/^Text\.\s*$/]);
    t.match(texts("math/padded.html", ".prose p"), [/^So f.*ζ.* and x, not \$5 or \$6, \$ y \$\.$/]);
    t.same(texts("math/macros.html", "math"), ["|α|+1", "|α|+1", "|β|"]);
    t.equal(texts("math/macros.html", ".prose p")[0], "Use |α|+1.");
    t.match(
      body("blog/2010-11-23-post.html"),
      /Text\.<\/p>\s*<section id="site.comments">\s*<h1[^]*Ho<\/p>\s*<\/section>$/,
    );
    t.match(texts("blog/index.html", "main li").join(), "post: 2");
    t.match(texts("talk.html", "aside.notes"), [/Hi/]);
    t.match(body("plain.html"), /\{: \.lead \}[^]*\*\[HTML\]/, "only on request");
  });
}
