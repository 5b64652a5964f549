import t from "tap";
import { gemtextOfHtml } from "../../../../lib/features/gemini/from-html.ts";

const CASES = {
  "links follow their paragraph": [
    '<p>See <a href="a b">the\n<em>guide</em></a>.</p>',
    "See the guide.\n=> a%20b the guide",
  ],
  "a link alone needs no text": ['<ul><li><a href="a">A</a></li><li>b</li></ul>', "=> a A\n* b"],
  "a link that leads nowhere keeps its words": ['<p><a href="#x">Up</a></p>', "Up"],
  "a badge stands for its link": [
    '<a href="ci"><img src="b.svg" alt="Build"></a> <img src="p.png">',
    "=> ci Build\n=> p.png",
  ],
  "text that looks like a mark": ["<p>=&gt; a<br># b<br>```</p>", " => a\n # b\n ```"],
  "deep headings": ["<h5>A <code>b</code></h5>", "### A `b`"],
  "nested and numbered lists": ['<ol start="3"><li><p>a</p><ul><li>b</li></ul></li><li>c</li></ol>', "3. a\n* b\n4. c"],
  "code cannot end its block": ['<pre data-language="md"><code>```\n  a\n</code></pre>', "```md\n ```\n  a\n```"],
  quotations: ["<blockquote><p>a</p><ul><li>b</li></ul></blockquote>", "> a\n> * b"],
  "a table": [
    '<table><thead><tr><th>名前</th><th>b</th></tr></thead><tbody><tr><td>c</td><td><a href="d">D</a></td></tr></tbody></table>',
    "```\n名前  b\n----  -\nc     D\n```\n=> d D",
  ],
  "a wide table": [
    `<table><tr><th>a</th><th>b</th></tr><tr><td>c</td><td>${"d".repeat(100)}</td></tr></table>`,
    `* a: c\n* b: ${"d".repeat(100)}`,
  ],
  "math, footnotes and scripts": [
    '<p><math><semantics><mi>x</mi><annotation>x_1</annotation></semantics></math><a class="footnote-ref" href="#f"><sup>1</sup></a><script>no</script></p><section class="footnotes"><ol><li><p>n<a class="footnote-back" href="#r">↩</a></p></li></ol></section>',
    "$x_1$[1]\n\n[1] n",
  ],
};

for (const [name, [html, gemtext]] of Object.entries(CASES)) {
  t.test(`as Gemtext: ${name}`, async (t) => {
    t.equal(
      gemtextOfHtml(html, (address) => (address.startsWith("#") ? undefined : address)),
      gemtext,
    );
  });
}
