// What the readers find, and how far each kind is trusted.

import type { Language } from "../../core/languages.ts";

/** Best first. */
export const ORIGINS = [
  /** A description field of the header. */
  "field",
  /** POD, or a section headed "Description". */
  "help",
  /** The NAME line of a manual page. */
  "manual",
  /** The header's first prose, if it is worded as a description. */
  "header",
  /** A variable, a table's key or an argument parser. */
  "assigned",
  /** The README or the manifest of the script's own folder. */
  "folder",
  /** A page of the same name. */
  "page",
  /** A section, list item or table row that names the script. */
  "mention",
  /** A later comment or docstring about the file. */
  "comment",
  "usage",
  /** Other prose in the header. */
  "remark",
  /** The documentation of the main function. */
  "function",
  /** Words that do little more than repeat the file's name. */
  "name",
] as const;

export type Origin = (typeof ORIGINS)[number];

export type Candidate = { origin: Origin; text: string };

export type SourceFile = { source: string; language: Language; fileName: string };

/** Best first, and in the order found within a kind. */
export function ranked(candidates: Candidate[]): Candidate[] {
  return candidates.toSorted((a, b) => ORIGINS.indexOf(a.origin) - ORIGINS.indexOf(b.origin));
}

export function candidatesFrom(origin: Origin, ...texts: (string | undefined)[]): Candidate[] {
  return texts.flatMap((text) => (text ? [{ origin, text }] : []));
}
