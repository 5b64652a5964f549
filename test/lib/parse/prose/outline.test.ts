import t from "tap";
import { parseMarkdown } from "../../../../lib/parse/prose/markdown/mod.ts";
import { outlineOf as outlineOfTree } from "../../../../lib/parse/prose/outline.ts";

const outlineOf = (markdown) => outlineOfTree(parseMarkdown(markdown));

t.test("a summary holds no markup, however it nests", async (t) => {
  const expected = {
    "~~*a*~~ *~~b~~* ***c*** **d *e* f**": "a b c d e f",
    "[![i](i.png) a](b) `*c*` \\*d\\* &amp; R&D": "a *c* *d* & R&D",
  };
  for (const [markdown, text] of Object.entries(expected)) t.equal(outlineOf(markdown).summary, text);
});

t.test("titles lose ids and emoji codes", async (t) => {
  const expected = {
    "# Tools in C # {#mainpage}": "Tools in C",
    "# C# {#c}": "C#",
    "# Gadgets :wrench:": "Gadgets 🔧",
    "# :octocat: At 10:30:45, std::link::x :nosuch: `:wrench:`": "At 10:30:45, std::link::x :nosuch: :wrench:",
    '<h1 align="center">\n  <img src="a.png"><br>\n  Shelf\n</h1>': "Shelf",
    "Two\nlines\n===": "Two lines",
    "# [Fenced]\n\n```\n[fenced]: x\n```": "[Fenced]",
    "# [Defined] [not]\n\n[defined]: x": "Defined [not]",
  };
  for (const [markdown, text] of Object.entries(expected)) t.equal(outlineOf(markdown).heading.text, text);
});

t.test("the summary is the first paragraph that describes", async (t) => {
  const before = ["Copyright (c) 2020 A", "MIT License", "[TOC]", "a | b\n--|--\n1 | 2", "- item\n\n  more", "> quote"];
  for (const text of before) t.equal(outlineOf(`${text}\n\nThe text.`).summary, "The text.", text);
  const terms = ["Permission is hereby granted.", "The above copyright notice stays.", "THE SOFTWARE IS PROVIDED"];
  t.equal(outlineOf(["This tool is released under the GPL.", ...terms].join("\n\n")).summary, "");
  t.equal(outlineOf("Options:\n| a |\n|---|\n").summary, "Options:");
  t.equal(outlineOf("[a [b] c](d) ~e~ $f_1 * g_2$ http://h.i/_j_/k").summary, "a [b] c e $f_1 * g_2$ http://h.i/_j_/k");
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
