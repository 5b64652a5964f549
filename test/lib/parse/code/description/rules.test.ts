import { readdirSync } from "node:fs";
import t from "tap";
import { SET_UP } from "../../../../../lib/parse/code/description/imports.ts";
import { DIRECTIVES } from "../../../../../lib/parse/code/header/noise.ts";
import { PREAMBLE } from "../../../../../lib/parse/code/header/preamble.ts";
import { checkRules } from "../../../../support/rules.ts";

const FOLDER = new URL("../../../../../lib/parse/code/description/rules/", import.meta.url);

t.test("every rule that judges a comment holds for its examples", async (t) => {
  const modules = await Promise.all(readdirSync(FOLDER).map((name) => import(new URL(name, FOLDER).href)));
  for (const rules of [SET_UP, DIRECTIVES, PREAMBLE, ...modules.flatMap(Object.values)]) checkRules(t, rules);
});
