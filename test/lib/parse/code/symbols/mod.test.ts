import t from "tap";
import { symbolsOf } from "../../../../../lib/parse/code/symbols/mod.ts";

const found = (language, text) =>
  symbolsOf(text, language)
    .map(({ kind, name, line }) => `${line} ${kind} ${name}`)
    .join(", ");

const CASES = [
  [
    "PureBasic",
    "Declare A()\nModule M\n  Procedure.s Name(a)\n  ProcedureReturn x(1)\n; Procedure Old()\nProcedure$ B ()\nStructure P\nStructureUnion\nMacro Q",
    "2 module M, 3 function Name, 6 function B, 7 class P, 9 macro Q",
  ],
  [
    "Shell",
    "a() {\nfunction b-c {\ncat <<EOF\nd() {\nEOF\nx=$((1 << bits))\ne ()\n{\nf=()",
    "1 function a, 2 function b-c, 7 function e",
  ],
  [
    "Python",
    'class A(B):\n  """\n  def no():\n  """\n  async def b(self):\n    """One line."""\ndef größe():',
    "1 class A, 5 function b, 7 function größe",
  ],
  [
    "JavaScript",
    "export async function a() {\nconst b = (x) => x;\nclass C extends D {\n  e(f) {\n  if (g) {\n  h(function () {\n  });\n/*\nfunction no() {}\n*/\nconst i = (1 + 2);",
    "1 function a, 2 function b, 3 class C, 4 function e",
  ],
  [
    "C",
    "int a(void);\nstatic char *b(int x,\n  int y)\n{\n  else if (x) {\n  c(x);\nstruct d {\nstruct d e;\n#define F(x) x\nint\ng(void) {",
    "2 function b, 7 class d, 9 macro F, 11 function g",
  ],
  [
    "C#",
    "public sealed class A : B\n{\n  public static List<int> C(int d)\n  {\n    using (var e = F())\n    {\n  int G() => 1;",
    "1 class A, 3 function C, 7 function G",
  ],
  ["Go", "func (s *S) A() {\ntype S struct {", "1 function A, 2 class S"],
  ["Rust", "pub(crate) async fn a() {\npub struct B;\n// fn no()", "1 function a, 2 class B"],
  ["Ruby", "module A\n  class B < C\n    def self.d?", "1 module A, 2 class B, 3 function d?"],
  ["Perl", "sub a {\n=pod\nsub no {\n=cut\nsub b", "1 function a, 5 function b"],
  ["PHP", "final class A {\n  public static function b() {", "1 class A, 2 function b"],
  ["Lua", "local function a()\nfunction M.b()\nc = function()", "1 function a, 2 function M.b, 3 function c"],
  ["PowerShell", "<#\nfunction No {\n#>\nFunction global:Get-A {\nfunction that does it", "4 function Get-A"],
  ["Visual Basic", "Private Sub A()\nEnd Sub\nDeclare Function B Lib", "1 function A"],
  ["Lisp", "(defun a-b (c)\n(defvar d)", "1 function a-b"],
];

t.test("definitions are found, and calls, declarations and comments are not", async (t) => {
  for (const [language, text, expected] of CASES) t.equal(found(language, text), expected, language);
});

t.test("lines are counted alike whatever ends them, and the indent is kept", async (t) => {
  for (const end of ["\n", "\r\n", "\r"])
    t.same(symbolsOf(["", "", "  def a():"].join(end), "Python"), [
      { name: "a", kind: "function", line: 3, indent: 2 },
    ]);
});

t.test("an unknown language and minified code give nothing", async (t) => {
  t.same(symbolsOf("def a():", "constructor"), []);
  t.same(symbolsOf("function a(){}".repeat(100), "JavaScript"), []);
});
