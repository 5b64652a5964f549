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
