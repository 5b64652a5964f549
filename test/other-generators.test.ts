// What the pages of other generators rely on. One site holds a folder for each setting.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import t from "tap";
import { parsePicture } from "../lib/parse/picture/mod.ts";
import { parseAssignments } from "../lib/settings/assignments.ts";
import { picture } from "./support/pictures.ts";
import { single } from "./support/single.ts";
import { ENGINES, linkFaults, POSIX, select, site, tree } from "./support/site.ts";

const RENAMED =
  '---\ndst_file: renamed.html\ntoc: true\ntoc_depth: 2-4\nend_head: <meta name="x" content="y">\n---\n# Page\n## a\n### b\n#### c';

const built = await site({
  "README.md": "# Home",
  "loose/_folder.yaml": "frontMatter: loose",
  "loose/a.md": "mood: sad\n\n# A\n\nText.\n\n@meta tags late\n\n```\n@meta title Code\n```\n\n<!-- author: Late -->",
  "loose/b.md": "Text.\n\nmeta-tags: late red\nmeta-publishedOn: 2016-02-02",
  "none/_folder.yaml": "frontMatter: none",
  "none/a.md": "---\nNote: this is text\n---\n\nMore.",
  "none/draft.md": "---\ndraft: true\n---\nNot yet.",
  "defaults/_folder.yaml": "page: {title: Untitled, tags: [note]}",
  "defaults/a.md": "Text.",
  "defaults/b.md": "---\ntags: own\n---\n# Heading",
  "defaults/c.html": "<p>No metadata, so no page</p>",
  "_templates/Landing.html": "<main>LANDING $body$</main>",
  "names/_folder.yaml": "generatorKeys: true",
  "names/page.md": RENAMED,
  "names/side/_folder.yaml": "frontMatter: sidecar",
  "names/side/001.html": "<p>One</p>",
  "names/side/001.cfg": "filename=example.html\ntitle=Example",
  "usual/named.md": RENAMED,
  "usual/only.html": "Layout: Landing\n\n<p>Only a layout</p>",
  "usual/typed.md": "# Typed\n\n@meta docType Landing\n\nText.",
  "usual/old.md": "---\nExpiryDate: 2020-01-01\nlayout: post\ndst_file: b.html\nheadless: false\n---",
  "names/side/003.cfg": "title=Other content\nhtmlfile=names/side/shared.html",
  "names/side/shared.html": "<p>Shared</p>",
  "paths/_folder.yaml": "monthFolders: true\nfolderTags: true\ntidyTitles: true",
  "paths/2011/0105_Other.md": "# C",
  "paths/2012/04_post.md": "# B",
  "paths/2012/13_no-month.md": "# D",
  "paths/2099/01/later.md": "# Later",
  "paths/linux/2012/03/my-first-post.md": "Text.",
  "usual/2012/03/my-first-post.md": "Text.",
  "liquid/_folder.yaml": "expand: true\nvariables: {env: production}",
  "liquid/bare.md":
    "---\ntitle: Document\nauthor: Ann\nflag: true\nsite: Mine\n---\n{{title}} *{{author}}* {% if flag %}ON{% endif %} {{ site.title }}",
  "liquid/computed.md": `---
b: '"1'
c: ["{{ a }}!"]
a: "{{ page.b }}"
tags: "{{ variables.env }}"
head: '{% if variables.env != "production" %}<script>dev()</script>{% endif %}<meta name="b" content="{{ b }}">'
---
c={{ c }}`,
  "codeshelf.yaml": "fullCatalog: true",
  "fields/_folder.yaml": "metaTags: true\npageData: ssmeta",
  "fields/a.md":
    '<steelsky>{"title":"Radio","author":"Ann","band":2,"note":"\\"</script>","deep":{"a":[1]}}</steelsky>\nText.',
  "usual/a.md": "mood: sad\n\nText.\n\n@meta tags late",
});
const { body, has, texts } = built;
const listed = (path) => built.catalog().pages.find((page) => page.path === path);

t.test("the site is sound", async (t) => t.same(built.found, []));

t.test("loose front matter stands anywhere outside code", async (t) => {
  t.match(listed("loose/a.md"), { title: "A", tags: ["late"] });
  t.match(listed("loose/b.md"), { date: "2016-02-02", tags: ["late", "red"] });
  t.notMatch(body("loose/a.html"), /mood|tags late/);
  t.same(texts("loose/a.html", "pre"), ["@meta title Code"]);
  t.match(texts("loose/a.html", ".byline")[0], "Late");
  t.match(body("usual/a.html"), /mood: sad[^]*@meta tags late/, "only on request");
});

t.test("with no front matter the first lines are text, and a draft still waits", async (t) => {
  t.match(built.read("none/a.html"), "Note: this is text");
  t.notOk(has("none/draft.html"));
});

t.test("settings give default front matter", async (t) => {
  t.match(listed("defaults/a.md"), { title: "Untitled", tags: ["note"] });
  t.match(listed("defaults/b.md"), { title: "Heading", tags: ["own"] });
  t.notOk(listed("defaults/c.html"));
});

t.test("--set overrides any front matter", async (t) => {
  const folder = tree({
    "page.md": "---\ntitle: Own\nmood: sad\n---\nText.",
    "_b.bib": "@book{a, author={Aho, Alfred}, title={AWK}, year={1988}}",
    "_templates/single.html": "$title$|$mood$|$author$|$for(authorList)$$it.place$$endfor$|$body$",
  });
  const given = [
    "title=Given",
    "page.mood=glad",
    'author=[{"name":"Fred","place":"State"}]',
    "bibliography=_b.bib",
    'nocite="@*"',
  ];
  t.same((await single(join(folder, "page.md"), { settings: parseAssignments(given) })).found, []);
  const html = readFileSync(join(folder, "page.html"), "utf8");
  t.match(html, "Given|glad|Fred|State|");
  t.equal(select(html, ".csl-entry").length, 1);
  t.same(parseAssignments(["author=[bot]"]), { author: "[bot]" });
  t.match((await site(folder, { settings: { mod: "x" } })).messages, /unknown setting "mod"/);
  t.match((await site(folder, { settings: { page: { css: "a.css" } } })).messages, /"page" must hold no setting/);
});

t.test("several settings files merge in order", async (t) => {
  const folder = tree({ "_a.yaml": "title: From A\nfooter: Lost", "_b.yaml": "footer: From B", "page.md": "# Page" });
  const { read } = await site(folder, { config: ["_a.yaml", "_b.yaml"].map((name) => join(folder, name)) });
  t.match(read("page.html"), /Page · From A[^]*From B/);
});

t.test("keys have other names, and those that move a page or add to it need a setting", async (t) => {
  t.match(built.read("names/renamed.html"), /<meta name="x" content="y">[^]*<\/head>[^]*href="#c"/);
  t.match(body("example.html"), "One");
  t.match(built.read("usual/named.html"), 'href="#c"');
  t.notMatch(built.read("usual/named.html"), 'name="x"');
  for (const path of ["usual/only.html", "usual/typed.html"]) t.match(built.read(path), /^<main>LANDING/);
});

t.test("a known key that has no effect gets one note", async (t) => {
  t.same(
    built.problems
      .filter(({ code }) => code === "front-matter")
      .map(({ path, line, message }) => `${path}:${line} ${message.split(";")[0]}`)
      .sort(),
    [
      'usual/named.md:2 "dst_file" has no effect here and on 1 more',
      'usual/named.md:5 "end_head" has no effect',
      'usual/old.md:2 "ExpiryDate" has no effect',
      'usual/old.md:3 "layout" has no effect',
    ],
  );
});

t.test("a page that names a missing template gets a warning and the usual one", async (t) => {
  const { found, source, texts } = await site({ "page.md": "---\ntemplate: simple\n---\n# Page" });
  t.same([found, texts("page.html", "article h1")], [["page.md:2 front-matter"], ["Page"]]);
  t.match((await single(join(source, "page.md"))).found, [/no template "simple", so the usual one/]);
  t.match(readFileSync(join(source, "page.html"), "utf8"), "<title>Page</title>");
});

t.test("a sidecar may name its page's text, but no draft", async (t) => {
  t.same([texts("names/side/003.html", "h1"), body("names/side/003.html")], [["Other content"], "<p>Shared</p>"]);
  const { messages, has } = await site({
    "codeshelf.yaml": "frontMatter: sidecar\ngeneratorKeys: true",
    "a.cfg": "htmlfile=b.html",
    "b.html": "---\ndraft: true\n---\n<p>Not yet</p>",
  });
  t.match(messages, /b\.html.*draft/);
  t.notOk(has("a.html"));
});

t.test("on request a path gives a date, a tag and a tidy title", async (t) => {
  t.same(
    ["2011/0105_Other.md", "2012/04_post.md", "2012/13_no-month.md"].map((path) => listed(`paths/${path}`).date),
    ["2011-01-05", "2012-04-01", null],
  );
  t.notOk(has("paths/2099/01/later.html"), "a future month waits");
  t.match(listed("paths/linux/2012/03/my-first-post.md"), {
    title: "My first post",
    date: "2012-03-01",
    tags: ["linux"],
  });
  t.hasStrict(listed("usual/2012/03/my-first-post.md"), { title: "my-first-post", date: null, tags: [] });
});

t.test("addresses can be slugs", async (t) => {
  const { found, has, out } = await site({
    "codeshelf.yaml": "slugs: true\npageSize: 1",
    "my dir/My File.md": "[Other](<b c.md>) ![](a.svg)",
    "my dir/b c.md": "[Up](.)",
    "my dir/a.svg": "<svg/>",
  });
  t.same([found, linkFaults(out)], [[], []]);
  t.ok(["my-dir/my-file.html", "my-dir/index.html", "my-dir/page-2.html", "my dir/a.svg"].every(has));
});

t.test("a link that leads nowhere else is tried from the root and as a title", async (t) => {
  const { attributes, found, notes } = await site({
    "blog/first.md":
      "[a](Other_Page) [b](other_page#part) [c](sitemap) ![d](images/t.svg)\n\n[e](./second.md) [f](second.md)",
    "blog/second.md": "---\ndraft: true\n---",
    "second.md": "title: Other Page\n\n## Part",
    "images/t.svg": "<svg/>",
  });
  t.same(attributes("blog/first.html", "article p a", "href"), [
    "../second.html",
    "../second.html#part",
    "../sitemap.html",
    "./second.md",
    "second.md",
  ]);
  t.same(attributes("blog/first.html", "article img", "src"), ["../images/t.svg"]);
  t.same([found, notes], [Array(2).fill("blog/first.md:3 broken-link"), Array(4).fill("blog/first.md:1 broken-link")]);
});

t.test("Liquid knows front matter by bare names, and works in its values", async (t) => {
  t.equal(body("liquid/bare.html"), "<p>Document <em>Ann</em> ON Home</p>");
  t.equal(body("liquid/computed.html"), '<p>c="1!</p>');
  t.same(listed("liquid/computed.md").tags, ["production"]);
  t.notMatch(built.read("liquid/computed.html"), "dev()");
  t.ok(built.attributes("liquid/computed.html", "head meta", "content").includes('"1'));
});

t.test("a value that is no Liquid stays, and an untrusted head does not come back", async (t) => {
  const { found, notes, read } = await site({
    "codeshelf.yaml": "expand: true\ntrust: owner",
    "a.md": "---\nvue: '{{ count }}'\nhead: '<script>{{ vue }}</script>'\n---\n{{ vue }}",
  });
  t.same([found, notes], [["a.md untrusted"], ["a.md:2 expand"]]);
  t.match(read("a.html"), "<p>{{ count }}</p>");
  t.notMatch(read("a.html"), "<script>{{");
});

t.test("front matter reaches meta elements, scripts and the catalog on request", async (t) => {
  const fields = { title: "Radio", author: "Ann", band: 2, note: '"</script>', deep: { a: [1] } };
  const meta = select(built.read("fields/a.html"), "head meta").map(
    ({ attribs }) => `${attribs.name}=${attribs.content}`,
  );
  t.same(meta.slice(-3), ["band=2", 'note="</script>', "author=Ann"]);
  t.same(runInNewContext(`${texts("fields/a.html", "head script")[0]} ssmeta`), fields);
  t.notMatch(built.read("liquid/bare.html"), 'name="author"');
  t.same(listed("fields/a.md").meta, fields);
  t.same(
    built.catalog().files.map(({ url }) => url),
    ["defaults/c.html", "names/side/shared.html"],
  );
});

t.test("permalinks, static files and afterPage apply to the capsule", POSIX, async (t) => {
  const files = {
    "codeshelf.yaml":
      "formats: gmi\ngemini: true\nstaticAtRoot: true\npermalink: /:category/:slug/\ncommands: {afterPage: sed s/Body/DONE/}",
    "index.gmi": "# Home\n=> /posts/hello.gmi Hello",
    "posts/2020-09-22-hello.gmi": "# Hello\nBody",
    "static/key.txt": "Key",
    "static/index.gmi": "Another home",
  };
  const before = await site(files, { allowCommands: true });
  t.match(before.read("gemini/posts/2020-09-22-hello.gmi"), "Body", "only on request");
  const settings = { geminiUses: ["permalink", "afterPage"] };
  const { found, read, attributes } = await site(before.source, { allowCommands: true, settings, out: before.out });
  t.same(found, []);
  t.match(read("gemini/posts/hello.gmi"), "DONE");
  t.match(read("gemini/index.gmi"), "=> posts/hello.gmi Hello");
  t.same(attributes("index.html", ".prose a", "href"), ["posts/hello/index.html"]);
  t.same([read("gemini/key.txt"), read("gemini/static/key.txt")], ["Key", "Key"]);
});

t.test("the sizes and the quality of copies can be set", async (t) => {
  const copiesWith = async (pictures, { source, out } = {}) => {
    const settings = { gallery: true, pictures };
    const made = await site(source ?? { "a.png": PICTURE }, { settings, out });
    const links = [
      made.attributes("index.html", ".album img", "src")[0],
      made.attributes("index.html", ".album a", "href")[0],
    ];
    return { ...made, copies: links.map((link) => readFileSync(join(made.out, link))) };
  };
  const PICTURE = picture("png", 300, 200, { noise: 20 });
  const first = await copiesWith({ thumbnail: "50x50", large: 120 });
  t.match(first.copies.map(parsePicture), [
    { width: 50, height: 50 },
    { width: 120, height: 80 },
  ]);
  const second = await copiesWith({ thumbnail: "400x400", large: 120, quality: 1 }, first);
  t.match(parsePicture(second.copies[0]), { width: 200, height: 200 }, "never enlarged");
  t.notOk(second.copies[1].equals(first.copies[1]), "a rebuild follows the quality");
});

t.test("a gallery takes a JPEG under any usual name, and notes what it skips", async (t) => {
  const jpeg = picture("jpg", 8, 8);
  const files = { "a.JFIF": jpeg, "b.jpe": jpeg, "c.heic": "\0", "d.tif": "\0" };
  const { texts, notes, messages } = await site(files, { settings: { gallery: true } });
  t.same([texts("index.html", ".album span"), notes], [["A", "B"], ["c.heic picture"]]);
  t.match(messages, "skips this and 1 more");
});

for (const [pandoc, options] of ENGINES) {
  t.test(`sound and video can be posts, with ${pandoc}`, options, async (t) => {
    const [videos, sounds] = [
      ["mp4", "m4v", "webm", "ogv", "mov"],
      ["mp3", "m4a", "oga", "opus", "wav"],
    ];
    const files = Object.fromEntries([...videos, ...sounds].map((type) => [`2017-04-02-a ${type}.${type}`, "\0"]));
    const { found, attributes, has, catalog } = await site(
      { ...files, "2099-01-01-later.mp3": "\0", "trip.md": "---\ndraft: true\n---", "trip.mp4": "\0" },
      { pandoc, settings: { mediaPosts: true } },
    );
    t.same(found, []);
    for (const type of [...videos, ...sounds]) {
      const [page, link] = [`2017-04-02-a ${type}.html`, `2017-04-02-a%20${type}.${type}`];
      t.same(
        [
          attributes(page, videos.includes(type) ? "video" : "audio", "src"),
          attributes(page, ".prose a", "href").at(-1),
        ],
        [[link], link],
      );
    }
    t.match(catalog().pages[0], { title: /^A m/, date: "2017-04-02" });
    t.same(["2099-01-01-later.mp3", "trip.mp4", "trip.html"].filter(has), []);
  });
}
