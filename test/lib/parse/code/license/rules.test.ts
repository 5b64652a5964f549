import t from "tap";
import { combined } from "../../../../../lib/parse/code/license/combine.ts";
import { DENIALS, GRANTS, OTHER_WORKS } from "../../../../../lib/parse/code/license/grants.ts";
import { NAMES } from "../../../../../lib/parse/code/license/names.ts";
import { VARIABLES } from "../../../../../lib/parse/code/license/places.ts";
import { ADDED_TERMS, DUTIES, RESTRICTIONS, UNNAMED_TERMS } from "../../../../../lib/parse/code/license/terms.ts";
import { checkRules } from "../../../../support/rules.ts";

t.test("rules for licences", async (t) => {
  for (const rules of [NAMES, GRANTS, DENIALS, OTHER_WORKS, VARIABLES]) checkRules(t, rules);
  for (const rules of [RESTRICTIONS, ADDED_TERMS, DUTIES, UNNAMED_TERMS]) checkRules(t, rules);
});

t.test("each licence shows once, in its most exact form", async (t) => {
  t.equal(combined(["GPL", "GPL-2.0-or-later", "GPL-2.0", "GPL-2.0-only"]), "GPL-2.0-or-later");
  t.equal(combined(["GPL-3.0", "LGPL-3.0"]), "LGPL-3.0");
  t.equal(combined(["public domain", "CC0-1.0"]), "CC0-1.0");
  t.equal(combined(["MIT", "MIT-0"]), "MIT AND MIT-0");
  t.equal(combined(["MIT", "MIT OR ISC", "Zlib"]), "(MIT OR ISC) AND Zlib");
});
