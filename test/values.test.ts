import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { runCheck } from "../lib/pipeline/run-check.ts";
import { runSingle } from "../lib/pipeline/run-single.ts";
import { exampleIn } from "./support/manual.ts";
import { ENGINES, linkFaults, POSIX, session, site, snapshot, tree, write } from "./support/site.ts";

const ODD = '*a* <b>&amp; `c` | [d](e) [[f]] $g$ {{ h }} :smile: www.i.org \\ "j" ~~k~~ <!-- term: l -->';
const PLACES = `---
expand: true
odd: ${JSON.stringify(ODD)}
start: "# 1. > x"
address: javascript:alert(1)
---
# Places

{{ page.odd }}

{{ page.start }}

| **{{ page.odd }}** | \`{{ page.odd }}\` |
| --- | --- |

<details title="{{ page.odd }}">{{ page.odd }}</details>

![{{ page.odd }}](https://example.org/{{ page.odd }})

\`\`\`sh
{% include "Tools/fence.sh" %}
\`\`\`
`;
const MORE = {
  "places.md": PLACES,
  "Tools/sub/_folder.yaml": "expand: true",
  "Tools/sub/README.md": '# {{ pages["start.md"].title }} tools',
  "Tools/sub/off.md": "---\nexpand: false\n---\n{{ page.title }} {% if",
  "Tools/fence.sh": "# Description: Prints a fence\necho '\n```\n{{ x }}'",
  "404.md": "---\nexpand: true\ntitle: Gone\n---\n{{ page.title }}!",
};

for (const [pandoc, options] of ENGINES) {
  t.test(`the manual's values, and values as text, with ${pandoc}`, options, async (t) => {
    const { found, out, has, texts, attributes } = await site({ ...exampleIn("values.md"), ...MORE }, { pandoc });
    const words = (path, selector) => texts(path, selector).map((text) => text.replace(/\s+/g, " ").trim());
    t.same([found, linkFaults(out), has("terms.html")], [[], [], false]);
    t.same(words("start.html", "h1"), ["Version 2.4"]);
    t.same(words("start.html", ".prose p"), ["Installing takes 5 minutes. This is a beta.", "Tip: Try it on a copy."]);
    t.same(words("start.html", ".prose li"), ["fence.sh: Prints a fence", "tidy.sh: Removes *.tmp files"]);
    t.equal(attributes("start.html", ".prose a", "href")[0], "install.html");
    t.same(words("places.html", ".prose p").slice(0, 2), [ODD, "# 1. > x"]);
    t.same(words("places.html", ".prose th"), [ODD, ODD]);
    t.same(
      [words("places.html", ".prose details"), attributes("places.html", ".prose details", "title")],
      [[ODD], [ODD]],
    );
    t.same(attributes("places.html", ".prose img", "alt"), [ODD]);
    t.same(attributes("places.html", ".prose img", "src").map(decodeURI), [
      `https://example.org/${ODD.replace("&", "%26").replaceAll("$", "%24")}`,
    ]);
    t.same(texts("places.html", ".prose pre"), [MORE["Tools/fence.sh"]]);
    t.same(words("Tools/sub/index.html", "h1"), ["Version 2.4 tools"]);
    t.same(words("Tools/sub/off.html", ".prose p"), ["{{ page.title }} {% if"]);
    t.same(words("404.html", ".prose p"), ["Gone!"]);
  });
}

t.test("a rebuild follows what a page used, and equals a clean build", async (t) => {
  const { source, out, texts } = await site({
    "a.md": '---\nexpand: true\n---\nA\n\n{{ pages["b.md"].n }} {% include "s" %} {{ resources | size }}',
    "b.md": "---\nn: 1\n---\nB",
    "_includes/s.md": "old",
    "x.sh": "# Says x",
  });
  write(source, { "_includes/s.md": "new" });
  const { summary } = await site(source, { out });
  t.same([texts("a.html", ".prose p")[1], summary.counts.rendered], ["1 new 1", 1]);
  write(source, { "b.md": "---\nn: 2\n---\nB" });
  rmSync(join(source, "x.sh"));
  await site(source, { out });
  t.equal(texts("a.html", ".prose p")[1], "2 new 0");
  t.same(snapshot(out), snapshot((await site(source)).out));
});

t.test("nothing private can be included", POSIX, async (t) => {
  const hidden = {
    "draft.md": "---\ndraft: true\n---\nx",
    "2999-01-01-later.md": "x",
    "_drafts/a.md": "x",
    "_includes/draft.md": "---\ndraft: true\n---\nx",
    "work/_folder.yaml": "draft: true",
    "work/_part.md": "x",
    "excluded.txt": "x",
    ".env": "x",
  };
  const names = [...Object.keys(hidden), "../outside.txt", "_out.txt", "_twin.txt", "codeshelf.yaml"];
  const pages = names.map((name, at) => [`in/${at}.md`, `\n{% include "${name}" %}`.replace('"', '"../')]);
  const around = tree({ "outside.txt": "x" });
  const source = write(join(around, "source"), {
    ...hidden,
    ...Object.fromEntries(pages),
    "codeshelf.yaml": "expand: true\nexclude: [excluded.txt]",
    "reader.md": '{{ pages["draft.md"].title }}',
  });
  symlinkSync("../outside.txt", join(source, "_out.txt"));
  symlinkSync("draft.md", join(source, "_twin.txt"));
  const { problems } = await runCheck([source], {}, session);
  t.same(
    problems
      .filter(({ code }) => code === "expand")
      .map(({ path, line, message }) => [path, line, /cannot be included|has no value/.exec(message)?.[0]])
      .sort(),
    [...pages.map(([path]) => [path, 2, "cannot be included"]), ["reader.md", 1, "has no value"]].sort(),
  );
});

t.test("a single page has its values and snippets, even as a draft", async (t) => {
  const source = tree({
    "a.md": '---\nexpand: true\ndraft: true\nwho: Ada\n---\n{% render "_hello.md", name: page.who %}',
    "_hello.md": "Hello, *{{ name }}*",
  });
  t.same((await runSingle(join(source, "a.md"), {}, session)).problems, []);
  t.match(readFileSync(join(source, "a.html"), "utf8"), "<p>Hello, <em>Ada</em></p>");
});
