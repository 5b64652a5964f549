import fc from "fast-check";
import t from "tap";
import { parseFlatYaml, parseYaml } from "../lib/core/yaml.ts";
import { parseDate } from "../lib/parse/dates.ts";
import { outlineOf } from "../lib/parse/outline.ts";
import { site } from "./support/site.ts";

t.test("dates in the usual spellings", async (t) => {
  const spellings = [
    "2020-09-22",
    "2020/9/22",
    "20200922",
    "22.09.2020",
    "22/09/2020",
    "9/22/2020",
    "22 September 2020",
    "Sep 22nd, 2020",
    "22. Sept. 2020",
    "Tue, 22 Sep 2020 23:30:00 -0700",
    "2020-09-22T00:10:00.5+09:00",
    "2020-09-22 9:05 pm",
  ];
  for (const text of spellings) t.equal(parseDate(text).day, "2020-09-22", text);
  t.equal(parseDate("2020-09-22 23:30 -0700").timestamp, "2020-09-22T23:30:00-07:00");
  t.match(parseDate("03/04/2021").fault, /day\/month or month\/day/);
  for (const text of ["2021-02-30", "soon", "2020-13-01", "2020-01-01 25:61"])
    t.match(parseDate(text).fault, /not a date/, text);
});

t.test("the shortcut for a bare day agrees with the general reading", async (t) => {
  for (const day of ["0001-01-01", "1969-12-28", "2021-02-28", "2024-10-09"])
    t.strictSame(parseDate(day), parseDate(` ${day}`), day);
});

t.test("a summary holds no markup, however it nests", async (t) => {
  const expected = {
    "~~*a*~~ *~~b~~* ***c*** **d *e* f**": "a b c d e f",
    "[![i](i.png) a](b) `*c*` \\*d\\* &amp; R&D": "a *c* *d* & R&D",
  };
  for (const [markdown, text] of Object.entries(expected)) t.equal(outlineOf(markdown).summary, text);
});

t.test("the shortcut for flat YAML agrees with the YAML library", async (t) => {
  const value = fc
    .array(fc.constantFrom("a", "1", " ", ", ", "-", ".", "?", "!", "(", ": ", "#", "null", "~", "[", "]"), {
      maxLength: 5,
    })
    .map((parts) => `x${parts.join("")}`);
  const line = fc
    .tuple(fc.constantFrom("a", "b", "title"), value, fc.boolean())
    .map(([key, text, list]) => `${key}: ${list ? `[${text}]` : text}\n`);
  const taken = fc
    .sample(fc.array(line, { minLength: 1, maxLength: 2 }), { seed: 2, numRuns: 4000 })
    .map((lines) => lines.join(""))
    .filter(parseFlatYaml);
  t.ok(taken.length > 200);
  t.strictSame(
    taken.map(parseFlatYaml),
    taken.map((text) => ({ ...parseYaml(text).data })),
  );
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

t.test("one post in each metadata form yields the same page", async (t) => {
  const json = '{"title": "Hi & bye", "description": "Short", "keywords": ["a", "b"], "date": "2020-09-22"}';
  const each = (format) =>
    [
      ["title", "Hi & bye"],
      ["description", "Short"],
      ["tags", "a, b"],
      ["date", "2020-09-22"],
    ]
      .map(format)
      .join("\n");
  const text = "\nThe *text*.\n";
  const yaml = each(([key, value]) => `${key}: ${value}`);
  const forms = {
    fencedJson: { "p.md": `---\n${json}\n---${text}` },
    bareJson: { "p.md": `${json}\n---${text}` },
    steelsky: { "p.md": `<steelsky>\n${json}\n</steelsky>${text}` },
    toml: { "p.md": `+++\n${each(([key, value]) => `${key} = "${value}"`)}\n+++${text}` },
    comments: { "p.md": each(([key, value]) => `<!-- ${key}: ${value} -->`) + text },
    atMeta: { "p.md": each(([key, value]) => `@meta ${key} ${value}`) + text },
    metaLines: { "p.md": each(([key, value]) => `meta-${key.replace("date", "publishedOn")}: ${value}`) + text },
    block: { "p.md": `${yaml.replace("title", "Title")}\n${text}` },
    windows: { "p.md": Buffer.from(`\ufeff---\n${yaml}\n---${text}`.replaceAll("\n", "\r\n"), "utf16le") },
    sidecar: {
      "p.md": text,
      "p.cfg": each(([key, value]) => `${key}=${value}`),
      "codeshelf.yaml": "frontMatter: sidecar",
    },
    fourLines: { "p.md": each(([, value]) => value) + text, "codeshelf.yaml": "frontMatter: lines" },
    fragment: { "p.html": `---\n${yaml}\n---\n<p>The <em>text</em>.</p>\n` },
  };
  const expected = (await site({ "p.md": `---\n${yaml}\n---${text}` })).read("p.html");
  t.match(expected, /<h1>Hi &amp; bye<\/h1>[^]*22 September 2020/);
  for (const [name, files] of Object.entries(forms)) t.equal((await site(files)).read("p.html"), expected, name);
});

t.test("prose and whole documents are not metadata", async (t) => {
  const whole = "<!-- title: x -->\n<!DOCTYPE html><html><body>as is</body></html>";
  const built = await site({
    "a.md": "Note: read this first\n\nMore.",
    "b.md": "---\n\nBetween rules\n\n---\n",
    "c.html": whole,
  });
  t.match(built.body("a.html"), "Note: read this first");
  t.match(built.body("b.html"), "Between rules");
  t.equal(built.read("c.html"), whole);
});

t.test("bad front matter is named with its line", async (t) => {
  const built = await site({
    "a.md": "---\ntitle: ok\ntags: a: b\n---\n",
    "b.md": "---\ntitle: x\ndate: 03/04/2021\n---\n",
    "c.md": '{\n"title": "x",\n"a" 1\n}\n',
    "d.md": "---\ndraft: perhaps\n---\n",
  });
  t.same(built.found, ["a.md:3 front-matter", "b.md:3 bad-date", "c.md:3 front-matter", "d.md:2 front-matter"]);
  t.notOk(built.summary);
});
