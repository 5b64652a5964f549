import { XMLParser, XMLValidator } from "fast-xml-parser";
import t from "tap";
import { cli, linkFaults, site, siteBothWays, snapshot, tree, viewOf } from "./support/site.ts";

const TITLE = 'A & <b> ]]> "q"';
const BLOG = {
  "codeshelf.yaml": "url: https://x.example/base\npageSize: 2\nauthor: Team",
  "news/2020-01-05-first.md": "One line, ![p](p.png) and [next](2021/03/04/second.md).",
  "news/p.png": "",
  "news/2021/03/04/second.md": "---\ntags: [C, C++]\nimage: /news/p.png\n---\n# Second",
  "news/third.md": `---\ntitle: '${TITLE}'\ndate: 2022-06-07 23:30 -07:00\nkeywords: C#, c\n---\n]]> text`,
  "news/fourth.md": "---\ndate: 1 Feb 2023\n---\nFour",
  "news/bundle/index.md": "---\ndate: 2019-01-01\n---\nBundled",
  "news/draft/index.md": "---\ndraft: yes\ntags: [SECRET]\n---\nSECRET",
  "news/draft/SECRET.png": "",
  "news/2999-01-01-SECRET.md": "Later",
  "guide/b.md": "---\norder: 1\n---\nB",
  "guide/a.md": `Intro\n\n${"## Part\n\n### Sub\n\n".repeat(3)}`,
  "unlisted.md": "---\nindex: false\ndate: 2020-02-02\n---\nUNLISTED",
  "tool.sh": "# Tags: C",
};
const built = await site(BLOG);

t.test("a batch and a call for each page agree", (t) => siteBothWays(t, BLOG));

t.test("lists, neighbours, tags and the archive", async (t) => {
  t.same(built.found, []);
  t.same(built.texts("news/index.html", ".entries h3"), ["fourth", TITLE]);
  t.same(built.texts("news/page-2.html", ".entries h3"), ["Second", "first"]);
  t.same(built.texts("guide/index.html", ".entries h3"), ["b", "a"]);
  t.same(built.attributes("news/third.html", ".pager a", "href"), ["2021/03/04/second.html", "fourth.html"]);
  t.same(built.texts("news/third.html", "time"), ["7 June 2022"]);
  t.same(built.texts("index.html", ".entries h3"), ["fourth", TITLE, "Second", "first", "bundle"]);
  t.same(built.texts("archive.html", "main h2"), ["2023", "2022", "2021", "2020", "2019"]);
  t.same(built.texts("tags/index.html", ".cloud a"), ["C 3", "C# 1", "C++ 1"]);
  t.same(
    [built.texts("tags/c.html", ".rows a"), built.texts("tags/c.html", ".card h3")],
    [[TITLE, "Second"], ["tool"]],
  );
  t.same(built.attributes("guide/a.html", ".toc a", "href").slice(0, 3), ["#part", "#sub", "#part-1"]);
  t.same(linkFaults(built.out), []);
});

t.test("feeds and the sitemap parse in another parser", async (t) => {
  const parse = (path) => {
    t.equal(XMLValidator.validate(built.read(path)), true, path);
    return new XMLParser({ htmlEntities: true }).parse(built.read(path));
  };
  const { entry } = parse("feed.xml").feed;
  t.match(entry[1], { title: TITLE, published: "2022-06-07T23:30:00-07:00", author: { name: "Team" } });
  t.match(
    entry[3].content,
    /src="https:\/\/x.example\/base\/news\/p.png".*href="https:\/\/x.example\/base\/news\/2021\/03\/04\/second.html"/,
  );
  t.match(parse("news/rss.xml").rss.channel.item[1], { title: TITLE, pubDate: "Tue, 07 Jun 2022 23:30:00 -0700" });
  t.equal(parse("news/2021/feed.xml").feed.entry.title, "Second");
  t.ok(parse("sitemap.xml").urlset.url.some(({ loc }) => loc === "https://x.example/base/guide/a.html"));
  t.match(built.read("robots.txt"), "Sitemap: https://x.example/base/sitemap.xml");
  t.match(
    built.read("news/2021/03/04/second.html"),
    /rel="canonical"[^]*og:image" content="https:\/\/x.example\/base\/news\/p.png"/,
  );
  t.notMatch(built.read("404.html"), /(href|src|action)="(?!https:|#)/);
});

t.test("drafts, future posts and unlisted pages leak into nothing", async (t) => {
  t.notMatch(JSON.stringify(snapshot(built.out)), /SECRET/i);
  const mentions = Object.entries(snapshot(built.out)).filter(
    ([path, text]) => /unlisted/i.test(text) && !/manifest|cache/.test(path),
  );
  t.same(
    mentions.map(([path]) => path),
    ["unlisted.html"],
  );
  t.ok((await site(BLOG, { drafts: true })).has("news/draft/index.html"));
  const out = tree();
  await cli([built.source, "-o", out], { env: { SOURCE_DATE_EPOCH: "1600000000" } });
  t.same(
    viewOf(out)
      .catalog()
      .pages.flatMap((page) => page.date ?? []),
    ["2020-01-05", "2019-01-01"],
  );
});

t.test("generated names never displace the user's", async (t) => {
  const own = {
    "feed.xml": "mine",
    "robots.txt": "mine",
    "search.html": "mine",
    "Tags/x.txt": "mine",
    "catalog.json": "mine",
  };
  const { read, has, found, out } = await site({
    ...own,
    "archive.md": "Mine",
    "404.md": "[home](/)",
    "2020-01-01-a.md": "---\ntags: a\n---",
    "codeshelf.yaml": "url: https://x.example",
  });
  t.same(found, ["catalog.json name-taken"]);
  for (const path of Object.keys(own)) t.equal(read(path), "mine");
  for (const path of ["feed-2.xml", "search-2.html", "tags-2/a.html", "archive-2.html", "catalog-2.json"])
    t.ok(has(path), path);
  t.match(read("404.html"), '<a href="https://x.example/index.html">home</a>');
  t.same(linkFaults(out), []);
});
