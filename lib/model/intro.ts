// The title and the description that a README gives to a folder of code.

import type { Document } from "../parse/prose/document.ts";
import { isNoTitle, withoutWelcome } from "../parse/prose/headings.ts";
import { descriptionOf, titleOf } from "./page.ts";

/** A command to install it, a byline, or the lead-in to a link. */
const NO_DESCRIPTION = /^(?:(?:sudo )?(?:pip3?|npm|brew|gem|apt(?:-get)?) install |authors?:|for more\b)/i;

/** The README's title, unless it is a section name such as "Usage". "Examples" is kept if the folder is `examples/`. */
export function titleOfCode(intro: Document | undefined, folderName: string): string | undefined {
  const title = titleOf(intro);
  if (title === undefined || intro?.title !== undefined) return title;
  return isNoTitle(title) && title.toLowerCase() !== folderName.toLowerCase()
    ? undefined
    : withoutWelcome(title).replace(/ ?:$/, "");
}

export function descriptionOfFolder(intro: Document | undefined): string {
  const description = descriptionOf(intro) ?? "";
  return intro?.description === undefined && NO_DESCRIPTION.test(description) ? "" : description;
}
