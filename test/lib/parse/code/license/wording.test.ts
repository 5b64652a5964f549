import t from "tap";
import {
  COPYRIGHT_LINES,
  isLicenseParagraph,
  isLicenseWording,
  LEGAL_PHRASES,
  PARAGRAPH_OPENINGS,
} from "../../../../../lib/parse/code/license/wording.ts";
import { checkRules } from "../../../../support/rules.ts";

t.test("rules of licence wording", async (t) => {
  for (const rules of [PARAGRAPH_OPENINGS, COPYRIGHT_LINES, LEGAL_PHRASES]) checkRules(t, rules);
});

t.test("a long paragraph that names its licence in passing still describes", async (t) => {
  const text = "Small tools that rename, sort and tag the photos of a family, released under the MIT License.";
  t.same([isLicenseWording(text), isLicenseParagraph(text)], [true, false]);
  t.ok(["License: MIT", "Ada, MIT License 2015", `Copyright 2020 Ada. ${text}`].every(isLicenseParagraph));
});
