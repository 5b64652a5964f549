import { join } from "node:path";
import fc from "fast-check";
import t from "tap";
import { isBatchable } from "../lib/pandoc/batch/shares.ts";
import { findLayout } from "../lib/plan/find-template.ts";
import { readTheme } from "../lib/read/theme.ts";
import { ENGINES, ROOT, site, siteBothWays, snapshot } from "./support/site.ts";

const LINES = [
  "",
  "<p>$title$ costs $$1</p>",
  "$-- a comment",
  "$one()$",
  "${two()}",
  "$none()$",
  "$three()$",
  "$one()$ and $two.html()$",
  "$body$",
  "$if(body)$text$else$no text$endif$",
  "$if(site)$\n$title$\n$else$\n$body$\n$endif$\n$if(site)$\n$body$\n$endif$",
  "$if(lead)$\n$body$\n$else$\n$if(flag)$\n$else$\n$endif$\n$endif$\n$if(lead)$\n$else$\n$body$\n$endif$",
  "$if(html5)$\n$body$\n$endif$",
  "$for(navigation/first)$$html5$ $slideous-url/uppercase$$endfor$",
  "$if(flag)$\n$flag$ $one()$\n$elseif(mood)$\n$two()$\n$endif$",
  "$for(list)$\n- $it$$it.name$\n$sep$\n,\n$endfor$",
  "$for(list)$\n- $it.name$$list.other$ $title$\n\n$one()$\n$endfor$",
  "$if(list)$\n<ul>\n$-- rows\n\n$for(list)$\n$if(it.name)$\n$it.name$\n$else$\n$two()$\n$endif$\n$endfor$\n$one()$\n$endif$",
  "$if(flag)$\n$for(navigation)$\n$it.name$\n$endfor$\n$endif$",
  "$if(flag)$\n$for(navigation)$\n$it.name$\n$endfor$\n$else$\nnone\n$endif$",
  "$list[; ]$ $list/first$ $for(list/rest)$$it.name$$endfor$",
  "$list:two()$",
  "$if(map)$a map$endif$ $map$ $map.inner.deep$",
  "$for(map/pairs)$$it.key$=$it.value$ $endfor$",
  "$title/uppercase$ $title/length$",
  "$for(navigation)$$it.name$$if(it.current)$!$endif$$endfor$",
];
const NESTING = ["  $one()$", "$title$: $^$$one()$"];
const PARTIALS = {
  "one.html": "<b>$mood$</b>\n\n$two()$\n",
  "two.html": "[$it$]\n\n",
  "three.html": "$two()$\n$one()$",
  "none.html": "",
};
const FRONT_MATTER = [
  "title: a < b\nflag: true\nlist: [x, '', y\\z]\nmap: { 'odd key': v, inner: { deep: \"'q'  r\" } }",
  "title: É\ndescription: d\nflag: false\nmood: calm\nlist: [{ name: n }, { other: o }]\nmap: { unused: u }",
];

const line = fc.oneof({ weight: 30, arbitrary: fc.constantFrom(...LINES) }, fc.constantFrom(...NESTING));
const random = fc.sample(fc.tuple(fc.array(line, { minLength: 3, maxLength: 8 }), fc.constantFrom("", "\n", "\n\n")), {
  seed: 1,
  numRuns: 6,
});
const templates = [
  `${LINES.join("\n")}\n`,
  NESTING.join("\n"),
  ...random.map(([lines, end]) => lines.join("\n") + end),
];
const pages = templates.flatMap((template, at) => [
  [`_templates/t${at}.html`, template],
  ...FRONT_MATTER.map((data, variant) => [
    `${at}-${variant}.md`,
    `---\ntemplate: t${at}\n${data}\n---\n${variant ? "[only]: definition" : "Some *text*\n\n    code"}`,
  ]),
]);
const FILES = {
  ...Object.fromEntries(Object.entries(PARTIALS).map(([name, text]) => [`_templates/${name}`, text])),
  ...Object.fromEntries(pages),
};

for (const [pandoc, options] of ENGINES) {
  t.test(`any template gives the same bytes in parts as whole, with ${pandoc}`, options, async (t) => {
    await siteBothWays(t, FILES, { pandoc });
  });

  t.test(`by default each README of the example gets its own call, with ${pandoc}`, options, async (t) => {
    const built = await site(join(ROOT, "example"), { pandoc, batch: undefined });
    const titles = built.catalog().categories.map(({ title }) => title);
    t.same(built.ownCalls, titles.sort());
    t.equal(built.calls.length, titles.length + 1, "the other pages share one");
  });
}

t.test("a term of pandoc's own is in the page's language in a batched site too", async (t) => {
  const files = { "a.md": "---\ntemplate: term\nlanguage: de\n---\nText", "_templates/term.html": "$abstract-title$" };
  const built = await site(files, { pandoc: "bundled" });
  t.equal(built.read("a.html").trim(), "Zusammenfassung");
});

const FENCE_LINES = [
  ...["```", "```", "```sh", "```sh", "~~~", "````", "  ```", "```{=html}", "``` c x", "```math", "- ```", "> ```"],
  ...["", "", "if [ $a <b ] && c | d; then", "\t'e' \"f\" &amp;  ", "e\u0301 \x07", "\u00a0é\u2028", "# g", "[h]: i"],
  ...["<div>", "<!--", "-->", "<pre><code>", "</code></pre>", "- j", "| k |", "| - |", "[h] $x$ :tada:"],
];
const fenced = fc.sample(fc.array(fc.constantFrom(...FENCE_LINES), { minLength: 2, maxLength: 9 }), {
  seed: 1,
  numRuns: 60,
});
const WITH_FENCES = {
  ...Object.fromEntries(fenced.map((lines, at) => [`${at}.md`, ["Text", ...lines, "```"].join("\n")])),
  "in-html.md": "<div>\n```\n*a* <b>\n\n*c*\n```\n",
  "after-fence.md": "  ```\na\n```\n\tb\n# c\n```\n",
  "edges.md": "```sh\n\n\t a\n\n\n  b \n\n```\n",
  "indented.md": "---\ntemplate: indented\n---\nText\n\n```\na\n b\n```\n",
  "_templates/indented.html": "<main>\n  $body$\n</main>\n",
};

for (const [pandoc, options] of ENGINES) {
  t.test(`code that goes past pandoc comes out as if it had gone through, with ${pandoc}`, options, async (t) => {
    // In these two pages, what looks like a fence is none.
    const batched = await siteBothWays(t, WITH_FENCES, { pandoc, ownCalls: ["c", "in-html"] });
    t.same(batched.texts("edges.html", "pre"), ["\n\t a\n\n\n  b \n"]);
  });

  t.test(`${pandoc} reads a README once and its code never, in one call`, options, async (t) => {
    const built = await site(
      { "a.sh": "# A", "README.md": "A *README*\n\n```sh\nunread\n```\n\n~~~\nunread\n~~~\n" },
      { pandoc, jobs: 1 },
    );
    t.same(built.texts("index.html", "pre"), ["unread", "unread"]);
    t.same(
      built.calls.map(({ files }) => String(files.jobs).match(/\*README\*|unread/g)),
      [["*README*"]],
    );
  });
}

t.test("no template of ours costs a pandoc call for each page", async (t) => {
  const { theme } = readTheme(ROOT, [], []);
  const context = { theme, shared: (_, __, make) => make() };
  const alone = [...theme.builtIn.keys()].filter((name) => !isBatchable(findLayout(context, name, "", "").layout));
  t.same(alone, []);
});

t.test("listings and fences are the same bytes when another thread highlights them", async (t) => {
  const code = (at) => `echo "<${at}>" $HOME\n`.repeat(200);
  const scripts = Array.from({ length: 50 }, (_, at) => [`s/${at}.sh`, `# Prints ${at}\n${code(at)}`]);
  const files = {
    ...Object.fromEntries(scripts),
    "s/big.sh": `# Too large to show\n${"echo a\n".repeat(160_000)}`,
    "s/long.sh": `# A line past the budget\n${'echo "a"; '.repeat(800)}\n`,
    "s/README.md": `\`\`\`sh\n${code(0)}\`\`\`\n`,
    "s/thrice.md": ["sh", "c", "none"].map((language) => `\`\`\`${language}\n${code(0)}\`\`\`\n`).join(""),
    "s/draft.md": `---\ndraft: true\n---\n\`\`\`sh\n${code(1)}\`\`\`\n`,
  };
  const alone = await site(files, { jobs: 1 });
  // The build does itself what a thread fails to do. So the threads' answers are marked, to find them in the pages.
  const MARK = " from-a-thread";
  const markAnswers = (worker) =>
    worker.prependListener("message", (answer) => {
      if (Array.isArray(answer))
        answer.forEach((html, at) => (answer[at] = html?.replaceAll(/hljs-(?:built_in|string)/g, `$&${MARK}`)));
    });
  process.on("worker", markAnswers);
  const helped = await site(files, { jobs: 2 }).finally(() => process.off("worker", markAnswers));
  const pages = Object.entries(snapshot(helped.out)).filter(([path]) => path.endsWith(".html"));
  t.same(
    pages.filter(([, html]) => html.includes(MARK)).map(([path]) => path),
    [...scripts.map(([path]) => `${path}.html`), "s/index.html"].sort(),
  );
  t.match(alone.read("s/7.sh.html"), 'class="hljs-string"');
  t.match(alone.read("s/index.html"), 'class="hljs-built_in"');
  t.notMatch(helped.read("s/long.sh.html"), "hljs-string", "the budget holds");
  const expected = snapshot(alone.out);
  t.same(
    pages.filter(([path, html]) => html.replaceAll(MARK, "") !== expected[path]).map(([path]) => path),
    [],
  );
});
