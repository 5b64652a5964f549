// Pages that keep their address but are in no list or menu.

import { nameOf, withoutExtension } from "../../core/paths.ts";
import { isLicenseFile } from "../../parse/code/license/mod.ts";
import type { Page } from "../types.ts";
import { BY_SETTING, type Choice, type Verdict } from "./verdict.ts";

function asPaperwork(path: string): Verdict | undefined {
  if (isLicenseFile(nameOf(path))) return { rule: "paperwork", reason: "it is a licence" };
  const isForm = /(?:^|\/)(?:issue|pull_request|merge_request)_templates?(?:\/|$)/i.test(withoutExtension(path));
  return isForm ? { rule: "paperwork", reason: "it is a form for issues or pull requests" } : undefined;
}

/** Why a page that may be indexed is not listed. `aside` judges by its place, such as a folder of tests. */
export function verdictOnPage(page: Page, aside: Verdict | undefined, choice: Choice): Verdict | undefined {
  const chosen = choice(page.path);
  if (chosen !== undefined) return chosen ? undefined : BY_SETTING;
  // A post, or a page that asks to be indexed, is never guessed away.
  if (page.date !== undefined || page.document.layer.index === true) return undefined;
  // A page that was given a title is a part of the site, whatever it is about.
  return aside ?? (page.document.title ? undefined : asPaperwork(page.path));
}
