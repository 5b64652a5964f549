// A resource's authors as a byline: their names, each with the link that the header gives for it.

import { isWebUrl } from "../../core/paths.ts";
import type { Resource } from "../../model/types.ts";
import { type Field, fieldsMeaning } from "../../parse/code/header/field.ts";
import { plainKey } from "./field-roles.ts";
import type { TextPart } from "./linked-text.ts";

const LONGEST = 80;
const ADDRESS_AFTER_NAME = /^(?:\]\(| ?[(<]| - | )(https?:\/\/[^\s()<>,]+)/;

/** `saidWhole` are the author fields that the byline shows in full, and that need not be listed again. */
export type Credit = { fields: Field[]; parts: TextPart[]; saidWhole: Field[] };

function addressBeside(name: string, fields: Field[]): string | undefined {
  const after = fields.flatMap(({ value }) => value.split(name).slice(1, 2));
  return after.map((text) => ADDRESS_AFTER_NAME.exec(text)?.[1]).find(Boolean);
}

/** Names the authors in their order, as far as they fit. */
export function creditOf({ authors, fields: all }: Pick<Resource, "authors" | "fields">): Credit | undefined {
  const names = authors.map(({ name }) => name);
  const shown = names.filter((_, at) => at === 0 || names.slice(0, at + 1).join(", ").length <= LONGEST);
  if (shown.length === 0) return undefined;
  const fields = fieldsMeaning(all, "author");
  const homes = all.filter(({ key, value }) => isWebUrl(value) && /^author ?ur[il]$/.test(plainKey(key)));
  const parts = shown.flatMap((text, at) => {
    // With fewer addresses than authors, we cannot tell which address is whose.
    const home = names.length === 1 || homes.length === names.length ? homes[at]?.value : undefined;
    const link = addressBeside(text, fields) ?? home;
    return [...(at > 0 ? [{ text: ", " }] : []), { text, ...(link && { link }) }];
  });
  const isSaid = ({ value }: Field): boolean =>
    !/[\p{L}\p{N}]/u.test(
      parts
        .reduce((rest, { text, link = "" }: TextPart) => rest.replace(link, "").replace(text, ""), value)
        .replace(" and ", ""),
    );
  return { fields, parts, saidWhole: fields.filter(isSaid) };
}
