// The web addresses in a header's text, as links with labels that fit.

import { isWebUrl } from "../../core/paths.ts";

export type TextPart = { text: string; link?: string };

// An address may hold one level of brackets, as Wikipedia's do.
const ADDRESS = String.raw`https?:\/\/(?:[^\s<>"()]|\([^\s<>"()]{0,200}\)){1,2000}`;
const LINK = new RegExp(String.raw`\[([^[\]]{1,200})\]\((${ADDRESS})\)|<(${ADDRESS})>|(${ADDRESS})`, "gi");

export function withoutScheme(address: string): string {
  return address.replace(/^https?:\/\/(?:www\.)?|\/$/gi, "");
}

/** The host that a browser would visit, whatever stands before an `@`. */
export function hostOf(address: string): string {
  return URL.canParse(address) ? new URL(address).host.replace(/^www\./, "") : address;
}

/** Undefined for a text without links. `label` names an address that was written bare. */
export function linkedParts(text: string, label: (address: string) => string): TextPart[] | undefined {
  if (!text.includes("://")) return undefined;
  if (isWebUrl(text)) return [{ text: label(text), link: text }];
  const parts: TextPart[] = [];
  let done = 0;
  for (const { 0: whole, 1: written, 2: labelled, 3: bracketed, 4: bare, index } of text.matchAll(LINK)) {
    const link = labelled ?? bracketed ?? bare?.replace(/[.,;:!?'\]]{1,9}$/, "") ?? "";
    if (!isWebUrl(link)) continue;
    parts.push({ text: text.slice(done, index) }, { text: written ?? label(link), link });
    done = index + (bare ? link : whole).length;
  }
  return done === 0 ? undefined : [...parts, { text: text.slice(done) }].filter((part) => part.text !== "");
}
