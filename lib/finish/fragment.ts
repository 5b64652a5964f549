// Fills in the small templates that pandoc never sees.

import { asEntity } from "../core/text.ts";

/** The values are HTML already. */
export type Fragment<Name extends string> = (values: Record<Name, string>) => string;

/** Knows `$name$` and `$if(name)$…$endif$` for the given names. All else stays as it is. */
export function fragmentOf<Name extends string>(template: string, names: Name[]): Fragment<Name> {
  const any = names.join("|");
  const plain = (text: string): Fragment<Name> => {
    const parts = text.split(new RegExp(`\\$(${any})\\$`));
    return (values) => parts.reduce((html, part, at) => html + (at % 2 === 0 ? part : values[part as Name]), "");
  };
  const pieces = template
    .replace(/^\$--.*\n/gm, "")
    .replace(/\n$/, "")
    .split(new RegExp(`\\$if\\((${any})\\)\\$([^]{0,2000}?)\\$endif\\$`));
  if (pieces.length === 1) return plain(pieces[0] ?? "");
  const fillers = pieces.flatMap((piece, at): Fragment<Name>[] => {
    const fill = plain(piece);
    return at % 3 === 0
      ? [fill]
      : at % 3 === 2
        ? [(values) => (values[pieces[at - 1] as Name] ? fill(values) : "")]
        : [];
  });
  return (values) => fillers.map((fill) => fill(values)).join("");
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"']/g, asEntity);
}
