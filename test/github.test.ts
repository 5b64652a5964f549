// What pandoc alone would read otherwise than GitHub.

import t from "tap";
import { ENGINES, linkFaults, site } from "./support/site.ts";

const box = (state, label) => `<input type="checkbox" class="task" disabled=""${state} aria-label="${label}"> ${label}`;
const row = (tag, ...cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
const table = (...rows) =>
  `<table tabindex="0"><thead>${row("th", "a", "b")}</thead><tbody>${rows.map((cells) => row("td", ...cells)).join("")}</tbody></table>`;

const EXPECTED = {
  "Put $HOME/bin:$PATH, $5-$10 and Greet(Name$,Text$).": "<p>Put $HOME/bin:$PATH, $5-$10 and Greet(Name$,Text$).</p>",
  "Set $EDITOR, read `$VISUAL`.": "<p>Set $EDITOR, read <code>$VISUAL</code>.</p>",
  "[$A] [b][$A]\n\n[$a]: http://c.d/$e": '<p><a href="http://c.d/$e">$A</a> <a href="http://c.d/$e">b</a></p>',
  "Options:\n| a | b |\n|-|-|\n| 1 | 2 |\n3": `<p>Options:</p>${table([1, 2], [3, ""])}`,
  "- x\n  a | b\n  --|--\n  1 | 2\n  - y | z": `<ul><li>x${table([1, 2])}<ul><li>y | z</li></ul></li></ul>`,
  "~a~ ~~b~~ ~~~c~~~ ~/d ~/e": "<p><del>a</del> <del>b</del> ~~~c~~~ ~/d ~/e</p>",
  "1. [x] a\n2. b\n3. [ ] c": `<ol type="1"><li>${box(' checked=""', "a")}</li><li>b</li><li>${box("", "c")}</li></ol>`,
  "(www.a.org/b_(c)). **http://d/_e_/f** Hi!g@h.org":
    '<p>(<a href="http://www.a.org/b_(c)">www.a.org/b_(c)</a>). <strong><a href="http://d/_e_/f">http://d/_e_/f</a></strong> Hi!<a href="mailto:g@h.org">g@h.org</a></p>',
  "> ```math\n> x\n> ```": "<blockquote><p><math></p></blockquote>",
  "<p>:tada: <code>:tada:</code></p>": '<p><span data-emoji="tada">🎉</span> <code>:tada:</code></p>',
  '<a id="usage"></a>\n## Usage': '<p><a></a></p><h2 id="usage">Usage</h2>',
  "## Set up {#setup}": '<h2 id="set-up-setup"><span id="setup"></span>Set up</h2>',
  '!!! danger "Mind"\n    the\n\n        $gap $\n\nOn.':
    '<div class="alert alert-caution" role="note"><p class="alert-title">Caution</p><p><strong>Mind</strong></p><p>the</p><pre tabindex="0"><code>$gap $</code></pre></div><p>On.</p>',
};

const NOTES = "One[^n] two![^n][^m]\n\n[^n]:     Shared[^deep].\n[^m]: Other.\n[^deep]: Back to [^n].\n";

for (const [pandoc, options] of ENGINES) {
  t.test(`GitHub's rules hold with ${pandoc}`, options, async (t) => {
    const pages = Object.keys(EXPECTED).map((text, at) => [`${at}.md`, `---\ntitle: T\n---\n${text}`]);
    const built = await site(
      {
        ...Object.fromEntries(pages),
        "notes.md": NOTES,
        "title.md": "# :octocat: Tools :wrench: # {#main}\n",
        "off.md": "---\nmarkdown: gfm-tex_math_dollars-strikeout\n---\n$x$ ~~y~~",
      },
      { pandoc },
    );
    t.same(built.found, []);
    for (const [at, [markdown, html]] of Object.entries(EXPECTED).entries())
      t.equal(built.body(`${at}.html`).replace(/\n|(?<=<math).*<\/math/g, ""), html, markdown);
    t.same(built.texts("notes.html", ".footnote-ref"), ["1", "1", "2", "3", "1"]);
    t.same(built.texts("notes.html", ".footnotes p"), ["Shared3.↩︎ ↩︎2 ↩︎3", "Other.↩︎", "Back to 1.↩︎"]);
    t.equal(built.texts("title.html", "h1")[0].trim(), "Tools 🔧");
    t.equal(built.body("off.html"), "<p>$x$ ~~y~~</p>");
    t.same(linkFaults(built.out), []);
  });
}
