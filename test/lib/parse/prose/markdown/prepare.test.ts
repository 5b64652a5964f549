import t from "tap";
import { extensionTest } from "../../../../../lib/parse/prose/dialect.ts";
import { parseMarkdown, preparedForPandoc } from "../../../../../lib/parse/prose/markdown/mod.ts";

const prepared = (markdown, dialect = "gfm") => preparedForPandoc(parseMarkdown(markdown), extensionTest(dialect));

t.test("the dollars of variables and prices are escaped", async (t) => {
  const texts = [
    "Put $HOME/bin:$PATH in $LOGDIR/$NAME.log",
    "It costs $5-$10, or pass $1/$2.",
    "Call Greet(Name$,Text$) with $PATH and Foo(a$,b$)",
    "Give $HOME to the Name$ field, \"$1\" '$a' '$b' ${A}${B} $(pwd)/$(date) $$",
    "list[$i][$j] [a](b$1) [c](d$2)",
  ];
  for (const text of texts) t.equal(prepared(text), text.replaceAll("$", "\\$"));
});

t.test("formulas and code stay as they are", async (t) => {
  const texts = [
    "$x^2$, ($a+b$) $[0,1)$ and $$\\sum_i i$$",
    "`$a` ``~b~ www.c.org`` <a title='$d$'> \\$e",
    "- a\n\n      $x ~y~ :tada:\n\n> ```\n> $x a@b.org\n> ```",
    "aa:ab:cd:ef std::link::x 10:100:5",
  ];
  for (const text of texts) t.equal(prepared(text), text);
});

t.test("an extension that is off changes nothing", async (t) => {
  const expected = {
    tex_math_dollars: "$a $`b`$",
    strikeout: "~a~",
    autolink_bare_uris: "www.a.org",
    emoji: ":tada:",
    task_lists: "- [x] a",
    pipe_tables: "a\n|b|\n|-|",
  };
  for (const [extension, text] of Object.entries(expected)) {
    t.equal(prepared(text, `gfm-${extension}`), text);
    t.not(prepared(text), text);
  }
});
