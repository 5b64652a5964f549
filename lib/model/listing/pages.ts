// Pages that keep their address but are in no list or menu.

import { nameOf, withoutExtension } from "../../core/paths.ts";
import { type Rule, ruleMatching } from "../../core/rule.ts";
import { isLicenseFile } from "../../parse/code/license/mod.ts";
import type { Page, Verdict } from "../types.ts";
import { scaffoldPage } from "./scaffolds.ts";
import { BY_SETTING, type Choice } from "./verdict.ts";

/** Matched against a page's path without its extension. */
export const PAPERWORK: Rule[] = [
  {
    name: "a form for issues or pull requests",
    pattern: /(?:^|\/)(?:issue|pull_request|merge_request)_templates?(?:\/|$)/i,
    examples: ["docs/ISSUE_TEMPLATE/bug"],
  },
  {
    name: "a code of conduct",
    pattern: /(?:^|\/)code[-_ ]?of[-_ ]?conduct(?:[._-][a-z]{2}(?:[_-][a-z]{2})?)?$/i,
    examples: ["CODE_OF_CONDUCT", "docs/CodeOfConduct", "code-of-conduct.pt-BR"],
    counterexamples: ["why-a-code-of-conduct"],
  },
];

function asPaperwork(path: string): Verdict | undefined {
  const kind = isLicenseFile(nameOf(path)) ? "a licence" : ruleMatching(PAPERWORK, withoutExtension(path))?.name;
  return kind === undefined ? undefined : { rule: "paperwork", reason: `it is ${kind}` };
}

/** Why a page is not listed, if it is not. `aside` is the verdict on its location, such as a folder of tests. */
export function verdictOnPage(page: Page, aside: Verdict | undefined, choice: Choice): Verdict | undefined {
  const chosen = choice(page.path);
  if (chosen !== undefined) return chosen ? undefined : BY_SETTING;
  // Posts, and pages with `index: true`, are never unlisted by a guess.
  if (page.date !== undefined || page.document.layer.index === true) return undefined;
  // A title in the front matter shows that the page is meant for the site, even if it is a code of conduct.
  return aside ?? scaffoldPage(page.document) ?? (page.document.title ? undefined : asPaperwork(page.path));
}
