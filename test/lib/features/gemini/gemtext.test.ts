import t from "tap";
import {
  asGemtextAddress,
  asGemtextLine,
  gemtextAsMarkdown,
  gemtextLines,
} from "../../../../lib/features/gemini/gemtext.ts";

t.test("a line's type follows the specification's grammar", async (t) => {
  const lines = [
    "=>a",
    "=> \ta\t b  c ",
    "=>",
    " => a",
    "#a",
    "#### a",
    "*a",
    "* a",
    ">a",
    "```x",
    "# a",
    " ```",
    "```y",
  ];
  t.same(
    gemtextLines(lines.join("\r\n")).map(({ kind, text }) => `${kind}:${text}`),
    [
      ...["link:", "link:b  c", "text:=>", "text:=> a", "heading:a", "heading:# a", "text:*a", "item:a", "quote:a"],
      ...["toggle:x", "preformatted:# a", "preformatted: ```", "toggle:y"],
    ],
  );
});

t.test("Gemtext becomes Markdown in which none of its text is markup", async (t) => {
  t.equal(gemtextAsMarkdown("# A *b*\none\n1. two\n\n\nnext"), "# A &#42;b&#42;\n\none  \n1&#46; two\n\nnext\n");
  t.equal(gemtextAsMarkdown("=> a(1).gmi\n=> b B\n* c"), "- [a&#40;1&#41;&#46;gmi](a%281%29.gmi)\n- [B](b)\n\n* c\n");
  t.equal(gemtextAsMarkdown("```sh\n ````\n\n```\n```a cat\nx"), "`````sh\n ````\n\n`````\n\n```\nx\n```\n");
  t.equal(gemtextAsMarkdown("```\na\n```\n```\nb\n```"), "```\na\n```\n\n```\nb\n```\n");
});

t.test("text stays one line of text, and an address one word", async (t) => {
  for (const text of ["=> a", "# a", "* a", "> a", "```", "a\n=> b", "\n#"])
    t.same(
      gemtextLines(asGemtextLine(text)).map(({ kind }) => kind),
      ["text"],
      text,
    );
  t.equal(asGemtextAddress("a b/ü%20%[1]"), "a%20b/%C3%BC%20%25%5B1%5D");
  t.equal(asGemtextAddress("gemini://[::1]/a"), "gemini://[::1]/a");
});
