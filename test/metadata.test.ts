import t from "tap";
import { site } from "./support/site.ts";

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
