import t from "tap";
import { filesIn, linkFaults, site } from "./support/site.ts";

const by = (author, description = "Does a thing") => `# Description: ${description}\n# Author: ${author}`;

t.test("each author has a page, which bylines lead to", async (t) => {
  const built = await site({
    "codeshelf.yaml": "people: {Ben Ostrow: [bo99]}",
    "a/one.sh": `${by("Zoë Quill <zoe@example.org>", "Mails a report to zoe@example.org")}\n# Contact: zoe@example.org`,
    "a/two.sh": by("zoe quill (https://example.org/zoe)"),
    "b/three.sh": by("ZoeQuill, bo99"),
    "b/four.sh": by("Ben Ostrow"),
    "b/five.sh": by("Index"),
    "b/six.sh": by("nobody@example.org"),
  });
  const pages = filesIn(built.out).filter((path) => path.startsWith("authors/"));
  t.same(pages, ["authors/ben-ostrow.html", "authors/index-2.html", "authors/index.html", "authors/zoë-quill.html"]);
  t.same(built.texts("authors/index.html", ".cloud a"), ["Ben Ostrow 2", "Index 1", "Zoë Quill 3"]);
  t.same(built.texts("authors/zoë-quill.html", ".rows a"), ["one", "two", "three"]);
  t.match(built.read("authors/zoë-quill.html"), 'href="https://example.org/zoe"');
  t.notMatch(pages.map(built.read).join(), "@example");
  t.same(built.attributes("b/three.sh.html", "bdi a", "href"), [
    "../authors/zo%C3%AB-quill.html",
    "../authors/ben-ostrow.html",
  ]);
  t.ok(built.attributes("b/index.html", ".credit a", "href").includes("../authors/ben-ostrow.html"));
  t.ok(built.attributes("index.html", ".menu a", "href").includes("authors/index.html"));
  t.same([built.found, linkFaults(built.out)], [[], []]);
});

t.test("one author gets no page, people keeps alike names apart, and the user's folder keeps its name", async (t) => {
  const files = { "a.sh": by("Jo Ann"), "b.sh": by("Joann"), "authors/README.md": "# Ours" };
  const authorPages = async (settings) =>
    filesIn((await site(files, { settings })).out).filter((path) => path.startsWith("authors-2/"));
  const people = { "Jo Ann": [], Joann: [] };
  t.same(await authorPages({}), []);
  t.same(await authorPages({ people }), ["authors-2/index.html", "authors-2/jo-ann.html", "authors-2/joann.html"]);
  t.same(await authorPages({ people, authorPages: false }), []);
});
