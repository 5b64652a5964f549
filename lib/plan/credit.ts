// An author field as a byline: names and their links, without addresses.

import { isWebUrl } from "../core/paths.ts";
import { type Field, fieldsMeaning } from "../parse/header/field.ts";
import { plainKey } from "./field-roles.ts";
import { hostOf, linkedParts, type TextPart } from "./linked-text.ts";

const LONGEST = 80;
const EMAIL = /[,;]? ?(?:e-?mail:? ?)?[<([]?[\w.+-]{1,64}@[\w-]{1,64}\.[\w.-]{1,64}[>)\]]?/gi;

/** `isWhole` tells whether the byline says all that its field does. */
export type Credit = { field: Field; parts: TextPart[]; isWhole: boolean };

export function creditOf(fields: Field[]): Credit | undefined {
  const [field] = fieldsMeaning(fields, "author");
  if (!field || field.value.includes("\n") || field.value.length > 5 * LONGEST) return undefined;
  const names = (field.value.includes("://") ? field.value : field.value.replace(EMAIL, "").trim()) || field.value;
  const home = fields.find(({ key, value }) => isWebUrl(value) && /^author ?ur[il]$/.test(plainKey(key)))?.value;
  const [, name, address = ""] = /^([^:[\]()<>]+) [(<](\S+)[)>]$/.exec(names) ?? [];
  const parts =
    name && isWebUrl(address)
      ? [{ text: name, link: address }]
      : (linkedParts(names, hostOf) ?? [{ text: names, ...(home && { link: home }) }]);
  const length = parts.reduce((sum, part) => sum + part.text.length, 0);
  return length > LONGEST ? undefined : { field, parts, isWhole: names === field.value };
}
