// The title and the description that a README gives to a folder of code.

import type { Document } from "../parse/document.ts";
import { isLicenseLine, isSectionHeading } from "../parse/headings.ts";
import { descriptionOf, titleOf } from "./page.ts";

/** `folderName` in its own spelling may be a section's name too, as in `examples/`. */
export function titleOfCode(intro: Document | undefined, folderName: string): string | undefined {
  const title = titleOf(intro);
  if (title === undefined || intro?.title !== undefined) return title;
  return isSectionHeading(title) && title.toLowerCase() !== folderName.toLowerCase()
    ? undefined
    : title.replace(/ ?:$/, "");
}

export function descriptionOfFolder(intro: Document | undefined): string {
  const description = descriptionOf(intro) ?? "";
  return intro?.description === undefined && isLicenseLine(description) ? "" : description;
}
