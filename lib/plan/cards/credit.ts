// The author fields as a byline: names and their links, without addresses.

import { isWebUrl } from "../../core/paths.ts";
import { type Field, fieldsMeaning } from "../../parse/code/header/field.ts";
import { plainKey } from "./field-roles.ts";
import { hostOf, linkedParts, type TextPart } from "./linked-text.ts";

const LONGEST = 80;
const EMAIL = /[,;]? ?(?:e-?mail:? ?)?[<([]?[\w.+-]{1,64}@[\w-]{1,64}\.[\w.-]{1,64}[>)\]]?/gi;

/** `saidWhole` are those of its fields of which the byline leaves nothing out. */
export type Credit = { fields: Field[]; parts: TextPart[]; saidWhole: Field[] };

function partsOf(names: string, home: string | undefined): TextPart[] {
  const [, name, address = ""] = /^([^:[\]()<>]+) [(<](\S+)[)>]$/.exec(names) ?? [];
  if (name && isWebUrl(address)) return [{ text: name, link: address }];
  return linkedParts(names, hostOf) ?? [{ text: names, ...(home && { link: home }) }];
}

/** Names the authors in their order, as far as they fit. */
export function creditOf(fields: Field[]): Credit | undefined {
  const homes = fields.filter(({ key, value }) => isWebUrl(value) && /^author ?ur[il]$/.test(plainKey(key)));
  const authors = fieldsMeaning(fields, "author").filter(({ value }) => value !== "");
  const credit: Credit = { fields: [], parts: [], saidWhole: [] };
  for (const [at, field] of authors.entries()) {
    const { value } = field;
    if (value.includes("\n") || value.length > 5 * LONGEST) break;
    const names = (value.includes("://") ? value : value.replace(EMAIL, "").trim()) || value;
    // With fewer addresses than authors, nothing says whose they are.
    const home = authors.length === 1 || homes.length === authors.length ? homes[at]?.value : undefined;
    const parts = [...credit.parts, ...(at > 0 ? [{ text: ", " }] : []), ...partsOf(names, home)];
    if (parts.reduce((sum, part) => sum + part.text.length, 0) > LONGEST) break;
    credit.parts = parts;
    credit.fields.push(field);
    if (names === value) credit.saidWhole.push(field);
  }
  return credit.fields.length > 0 ? credit : undefined;
}
