import { execFileSync } from "node:child_process";
import { join } from "node:path";
import t from "tap";
import { readOwnFile } from "../lib/read/package.ts";
import { single } from "./support/single.ts";
import { ENGINES, filesIn, linkFaults, select, site, snapshot, tree, viewOf, write } from "./support/site.ts";

/** The files printed under some headings of the manual, with their settings joined. */
function examples(...headings) {
  const files = {};
  for (const heading of headings) {
    const section = readOwnFile("docs/metadata.md")
      .split(`## ${heading}\n`)[1]
      .split(/\n## .*\n\n/)[0];
    for (const [, path, text] of section.matchAll(/^`(.+)`:\n```\w*\n([^]*?)```/gm))
      files[path] = (files[path] ?? "") + text;
  }
  return files;
}

const ALL = examples(...readOwnFile("docs/metadata.md").match(/(?<=^## ).*(?=\n\n)/gm));
const metaOf = (html, key) =>
  select(html, "meta").flatMap(({ attribs }) => ((attribs.name ?? attribs.property) === key ? attribs.content : []));
const citing = (lines) => `---\nbibliography: _books.bib\n${lines}\n---\nText`;

for (const [pandoc, options] of ENGINES) {
  t.test(`the manual's examples, with ${pandoc}`, options, async (t) => {
    const more = {
      "all.md": citing('nocite: "@*"'),
      "listed.md": citing("nocite: [awk]"),
      "jekyll.md":
        "---\nlayout: single\nauthor: A, B\nsourcePath: mine\ntoc: true\ntoc-depth: 2\n---\n# T\n## A\n### B",
      "talks/own.md": "---\ncss+: _own.css\nlayout: nosuch\n---\n![](/pic.png)",
      "talks/_own.css": "a {}",
      "static/pic.png": "",
      "static/robots.txt": "Mine",
    };
    const built = await site({ ...ALL, ...more }, { pandoc });
    const { texts, attributes, read, has } = built;
    t.same([built.found, linkFaults(built.out)], [[], []]);

    t.same(texts("paper.html", "address"), ["Storage team, R&D", "Support"]);
    t.same(texts("paper.html", ".byline span"), ["Storage team, Support"]);
    t.same(texts("jekyll.html", "address"), ["A, B"]);
    t.same(
      ["paper.html", "jekyll.html", "tools/greet.sh.html"].flatMap((path) => texts(path, "footer small")),
      ["paper.md", "mine", "tools/greet.sh"],
    );
    t.same(texts("talks/index.html", "footer a"), ["backup (1)", "hardware (1)", "R&D (1)"]);

    t.same(texts("verse.html", ".poem p"), ["Short lines."]);
    for (const path of ["jekyll.html", "talks/own.html"]) t.match(read(path), "site.js", `${path} is a usual page`);

    const works = (path) => texts(path, ".csl-entry").map((text) => /19\d\d/.exec(text)[0]);
    t.same(["reading.html", "all.html", "listed.html"].map(works), [["1976"], ["1988", "1976"], ["1988"]]);

    t.same(texts("guide.html", ".toc a"), ["Install", "Linux", "Debian", "Use"]);
    t.same(texts("guide.html", ".toc ul ul ul a"), ["Debian"]);
    t.same(texts("jekyll.html", ".toc a"), ["A"]);

    t.same(read("talks/own.html").match(/-\w+(?=\.css)/g), ["-site", "-talks", "-own"]);
    t.same(read("paper.html").match(/-\w+(?=\.css)/g), ["-site"]);

    t.same(attributes("index.html", ".prose a", "href"), ["keys/signing.txt", "keys/signing.txt"]);
    t.same([has("static"), read("robots.txt")], [false, "Mine"]);

    t.same(texts("start.html", ".reading-order p"), ["First steps 1/3", "For experts 2/2"]);
    t.same(attributes("start.html", ".pager a", "href"), ["tools/index.html", "tools/greet.sh.html"]);
    t.same(attributes("tools/index.html", ".pager a", "href"), ["../start.html", "greet.sh.html"]);
    t.same(attributes("tools/greet.sh.html", ".pager a", "rel"), ["prev", "next"]);

    const post = read("2025-06-01-racks.html");
    t.same(
      ["keywords", "article:tag", "og:image"].map((key) => metaOf(post, key)),
      [["hardware, R&D"], ["hardware", "R&D"], ["https://example.org/rack.jpg"]],
    );
    t.same(metaOf(read("talks/own.html"), "og:image"), ["https://example.org/shelf/pic.png"]);
  });
}

t.test("a rebuild follows commits, tags and the first picture", async (t) => {
  const source = tree({ ...examples("Variables on request", "Link previews"), "other.md": "Other" });
  const git = (args, env) => execFileSync("git", args, { cwd: source, env: { ...process.env, ...env }, stdio: "pipe" });
  const commit = (date) => {
    git(["add", "-A"]);
    const dates = { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
    git(["-c", "user.name=t", "-c", "user.email=t@example.org", "commit", "-m", "m"], dates);
  };
  git(["init"]);
  commit("2021-03-04T12:00:00Z");
  const { out, texts, read } = await site(source);
  write(source, { "other.md": "Other\n\n![](https://example.org/b.png)" });
  await site(source, { out });
  t.same(metaOf(read("other.html"), "og:image"), ["https://example.org/b.png"]);
  write(source, { "new.md": "---\ntags: new\n---" });
  commit("2022-05-06T12:00:00Z");
  await site(source, { out });
  t.same(
    ["paper.html", "other.html"].flatMap((path) => texts(path, "footer small")),
    ["paper.md, changed 4 March 2021", "other.md, changed 6 May 2022"],
  );
  t.same(snapshot(out), snapshot((await site(source)).out));
});

t.test("--set template= applies to a single page", async (t) => {
  const source = tree({ "a.md": "---\ntemplate: nosuch\n---\nText", "_templates/bare.html": "<main>$body$</main>" });
  t.same((await single(join(source, "a.md"), { settings: { template: "bare" } })).found, []);
  t.same(viewOf(source).texts("a.html", "main p"), ["Text"]);
});

t.test("mistakes in orders and static files are warnings", async (t) => {
  const built = await site({
    "codeshelf.yaml":
      "staticAtRoot: true\nlogo: static/l.svg\ngemini: true\nreadingOrders: {A: [a.md, draft.md, bb.md, b.md]}",
    "a.md": "[Logo](/l.svg)",
    "b.md": "B",
    "draft.md": "---\ndraft: true\n---",
    "static/A.html": "Mine",
    "static/l.svg": "<svg/>",
  });
  t.same([built.found, linkFaults(built.out)], [[" broken-link", "static/A.html collision"], []]);
  t.match(built.messages, /names bb\.md.*b\.md/);
  t.same(built.attributes("a.html", ".pager a", "href"), ["b.html"]);
  t.same(
    filesIn(built.out).filter((path) => /l\.svg|A\.html/.test(path)),
    ["gemini/l.svg", "gemini/static/A.html", "gemini/static/l.svg", "l.svg", "static/A.html"],
  );
  t.match(built.read("gemini/a.gmi"), "=> static/l.svg");
});
