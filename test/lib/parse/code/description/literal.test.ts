import t from "tap";
import { literalAt } from "../../../../../lib/parse/code/description/literal.ts";

t.test("Perl's quote operators", async (t) => {
  const cases = {
    " q(Don't (ever) ring),": "Don't (ever) ring",
    "\n  qq/Mails ada\\@example.org/;": "Mails ada@example.org",
    "qw(ada)\n);": "ada",
    "q{Rings}": "Rings",
    "qw(a list);": undefined,
    "q/2 + r/3;": undefined,
    "q(x) + 1;": undefined,
    "q(never closed": undefined,
  };
  for (const [code, value] of Object.entries(cases)) t.equal(literalAt(code, 0), value, code);
});

t.test("needless escapes are dropped in double quotes only", async (t) => {
  t.equal(literalAt(String.raw`"ada \[at\] example\.org"`, 0), "ada [at] example.org");
  t.equal(literalAt(String.raw`"C:\\.config"`, 0), String.raw`C:\.config`);
  t.equal(literalAt(String.raw`'ada\@example.org'`, 0), String.raw`ada\@example.org`);
});
