import t from "tap";
import { spdxExpression } from "../../../../../lib/parse/code/license/expression.ts";

t.test("SPDX expressions are read in any letter case, and written in SPDX's", async (t) => {
  for (const expression of [
    "MIT OR Apache-2.0",
    "(GPL-2.0 OR BSD-3-Clause)",
    "GPL-2.0-or-later WITH Classpath-exception-2.0",
    "MIT AND (LGPL-2.1+ OR LicenseRef-mine)",
    "DocumentRef-x:LicenseRef-y",
  ])
    t.same([spdxExpression(expression), spdxExpression(expression.toLowerCase())], [expression, expression]);
  for (const text of ["", "Mine", "MIT OR", "(MIT", "MIT WITH ISC", "MIT ISC"])
    t.equal(spdxExpression(text), undefined);
});
