import t from "tap";
import { pairs, parse } from "../../../../support/code.ts";

t.test("the marked form", async (t) => {
  const header =
    ";{: Description: one\n;.  two\n; ignored: yes\n;.\n;}.  three\n; -----\n;: Two words:\n;.{ below\n;: Usage:\n;|  a\n;|     b\n";
  t.same(pairs(parse("a.pbi", header)), [
    ["Description", "one two\n\nthree"],
    ["Two words", "below"],
    ["Usage", "  a\n     b"],
  ]);
});

t.test("verbatim lines in a plain header", async (t) => {
  t.same(
    pairs(parse("a.pb", "; License:\n;{| Use it\n; |   freely\n;|\n;| Note: all\n;}\n; OS: Mac\n; ---\nDebug 1")),
    [
      ["License", " Use it\n   freely\n\n Note: all"],
      ["OS", "Mac"],
    ],
  );
  t.same(pairs(parse("a.pb", "; Usage: so\n;|  a")), [["Usage", "so\n  a"]]);
});

t.test("fold marks in a plain header", async (t) => {
  t.same(pairs(parse("a.pb", ";{ Description: Folds\n;-          OS: Linux\n;}\nDebug 1")), [
    ["Description", "Folds"],
    ["OS", "Linux"],
  ]);
  t.same(pairs(parse("a.pb", ";- Part one: Setup\nDebug 1")), [], "a bookmark is no field");
});

t.test("usual plain keys beside marked ones", async (t) => {
  const code = parse("a.pb", ";   Description: Mixed\n; Odd: no\n;: Author: Ada\n; OS: Linux\nDebug 1");
  t.same(pairs(code), [
    ["Description", "Mixed"],
    ["Author", "Ada"],
    ["OS", "Linux"],
  ]);
  t.equal(parse("a.py", '"""Adds two numbers.\n\n:author: Ada\n"""').description, "Adds two numbers.");
});

t.test("marked fields at the end of the file", async (t) => {
  const code = parse(
    "a.pb",
    `; Description: a\n; ---\n${"Debug 1\n".repeat(3000)};: Tags: queue\n;. fast\n\n; IDE Options = PureBasic 6\n; Folding = -\n`,
  );
  t.match(code, {
    headerTooLong: false,
    fields: [{ key: "Description" }, { key: "Tags", value: "queue fast", line: 3003 }],
  });
  t.same(pairs(parse("a.pb", "Debug 1\n;: Tags: queue\nDebug 2")), [], "not between statements");
  t.same(pairs(parse("a.pb", ";: Tags: queue\n")), [["Tags", "queue"]], "once in a file of comments alone");
});
