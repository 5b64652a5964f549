// Metadata with no delimiters, recognised only by its keys, at the top or below the title.

import type { Data } from "../../../core/yaml.ts";
import { dateOrNothing } from "../dates.ts";
import { type FormReader, leadingPairs } from "./form.ts";
import { readAtMeta, readMetaPrefix } from "./lines.ts";

const TITLE = /^\n*(?: {0,3}# .*|\S.*\n {0,3}=+[ \t]*)\n(?:[ \t]*\n)*/;

/** Whether the key is known and its value fits: "order: first things first" is prose. */
function isKnown([key, value]: [string, Data]): boolean {
  if (/^(?:date|updated|created|modified)$/i.test(key)) return dateOrNothing(String(value as string)) !== undefined;
  if (/^draft$/i.test(key)) return typeof value === "boolean";
  if (/^order$/i.test(key)) return /^\d+$/.test(String(value as string));
  if (/^(?:slug|layout)$/i.test(key)) return /^\S+$/.test(String(value as string));
  return /^(?:tags|keywords|description|summary|authors?|categor(?:y|ies))$/i.test(key) && value !== "";
}

/** `tags: a, b` up to an empty line. */
export const readKnownKeys: FormReader = (text) => {
  const found = leadingPairs(text, /^([a-z]+)[ \t]*:[ \t](.*)$/i);
  if (!found || !/^[ \t]*(?:\n|$)/.test(text.slice(found.length))) return undefined;
  // A capitalised "Author: Ada" alone is meant as visible text.
  const isMeant = Object.keys(found.data).some((key) => /^(?:[a-z]+|Tags|Keywords|Slug|Layout)$/.test(key));
  return isMeant && Object.entries(found.data).every(isKnown) ? found : undefined;
};

/** Many texts start with "Date: …" below the title, so only lower-case keys count there. */
const readLowerKeys: FormReader = (text) => {
  const found = readKnownKeys(text);
  return found && "data" in found && Object.keys(found.data).every((key) => /^[a-z]+$/.test(key)) ? found : undefined;
};

/** Where the lines below a title start, and the readers that may take them. */
export function belowTitle(body: string): { from: number; readers: FormReader[] } | undefined {
  const from = TITLE.exec(body)?.[0].length;
  return from === undefined ? undefined : { from, readers: [readAtMeta, readMetaPrefix, readLowerKeys] };
}
