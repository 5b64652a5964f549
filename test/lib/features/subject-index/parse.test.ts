import { parseDocument } from "htmlparser2";
import t from "tap";
import { serialize } from "../../../../lib/finish/dom.ts";
import { anchorSubjects } from "../../../../lib/features/subject-index/finish.ts";
import { subjectsOf, withEscapedMarks } from "../../../../lib/features/subject-index/parse.ts";
import { parseMarkdown } from "../../../../lib/parse/prose/markdown/mod.ts";

const listed = (places) => places.map(({ names, anchor, section }) => [names.join("/"), anchor, section]);
const marks = (body) => listed(subjectsOf(undefined, "", parseMarkdown(body), false));

t.test("terms in front matter are a list", async (t) => {
  t.same(listed(subjectsOf(["a > b > c", " ", "x>y"], "", parseMarkdown(""), false)), [
    ["a/b, c", undefined, undefined],
    ["x>y", undefined, undefined],
  ]);
  t.same(
    [
      subjectsOf("30 days net", "", parseMarkdown(""), false),
      subjectsOf([{ pay: "now" }], "", parseMarkdown(""), false),
    ],
    [[], []],
  );
});

t.test("a mark knows its heading, and has an anchor of its own", async (t) => {
  t.same(marks("a <!-- term: C++ -->\n\n## *Two* <!--term: C#-->\n\n> - b <!-- term: R&amp;D\n>   costs -->"), [
    ["C++", "term.c", undefined],
    ["C#", "term.c.2", "Two"],
    ["R&D costs", "term.r-d-costs", "Two"],
  ]);
  t.same(marks("| a |\n|---|\n| b <!-- term: cell --> |"), [["cell", "term.cell", undefined]]);
});

t.test("code and other comments hold no mark", async (t) => {
  const mark = "<!-- term: x -->";
  t.same(marks(`\`${mark}\` \\${mark} <!-- terms: x --> <!-- term: -->\n\n    ${mark}\n\n~~~\n${mark}\n~~~`), []);
});

t.test("a heading's anchor goes before it", async (t) => {
  const html = "<h1>A<!-- term: a --></h1><p>b<!-- term: a --></p>";
  const root = parseDocument(html);
  anchorSubjects(root, html);
  t.equal(serialize(root.children), '<span id="term.a"></span><h1>A</h1><p>b<span id="term.a.2"></span></p>');
});

t.test("a mark with hyphens stays a comment for every pandoc", async (t) => {
  t.equal(
    withEscapedMarks(parseMarkdown("a <!-- term: --b --> `<!-- term: --c -->`")),
    "a <!-- term: &#45;-b --> `<!-- term: --c -->`",
  );
  t.same(subjectsOf(undefined, '---\nsample: "<!-- term: x -->"\n---\n', parseMarkdown(""), false), []);
});
