// What the readers find, and how far each kind is trusted.

import type { Language } from "../../../core/languages/mod.ts";

/** Best first. */
const ORIGINS = [
  /** A description field of the header. */
  "field",
  /** POD, a section headed "Description", or what follows the file's name and a dash. */
  "help",
  /** The NAME line of a manual page. */
  "manual",
  /** The header's first prose, if it is worded as a description. */
  "header",
  /** A variable for the script's description, or a key in a table of facts about it. */
  "stated",
  /** An argument parser, or a call that registers the script. */
  "assigned",
  /** The README or the manifest of the script's own folder. */
  "folder",
  /** A page of the same name. */
  "page",
  /** A section, list item or table row that names the script. */
  "mention",
  /** The header's first prose, if it has only the name's words or its place to speak for it. */
  "opening",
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
