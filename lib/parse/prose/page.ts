// From a page's text to its document: the front matter is split off, and the page's own `replace` rules run.

import { nameOf } from "../../core/paths.ts";
import { error, note, type Problem, Refusal, type TimeLimit } from "../../core/problem.ts";
import { dateOrNothing } from "./dates.ts";
import { type Document, parseDocument } from "./document.ts";
import { readFrontMatter, type Split, withLinesAnywhere, withLinesBelowTitle } from "./front-matter/mod.ts";
import { completed } from "./front-matter/complete.ts";
import { withJekyllTags } from "./jekyll.ts";
import type { Outline } from "./outline.ts";
import { applyReplacements } from "./replace.ts";
import { introRank } from "../roles.ts";
import { withoutTocMark } from "./toc-mark.ts";
import type { Settings } from "../../settings/schema.ts";

export type Parts = Split & { notes: Problem[] };

/**
 * Whether `frontMatter: lines` does not apply: to a README, which GitHub shows too, and to an index file with no date
 * on its fourth line.
 */
function keepsFirstLines(path: string, text: string): boolean {
  return /^readme\./i.test(nameOf(path)) || (introRank(path) !== undefined && !dateOrNothing(text.split("\n", 4)[3]));
}

export function splitMetadata(
  path: string,
  text: string,
  { settings, sidecar }: { settings: Settings; sidecar: string | undefined },
): Parts {
  const form = settings.frontMatter === "lines" && keepsFirstLines(path, text) ? "auto" : settings.frontMatter;
  const found = readFrontMatter(text, form, sidecar);
  if ("fault" in found) throw new Refusal([error("front-matter", path, found.line, found.fault)]);
  const notes = found.doubt ? [note("front-matter", path, found.doubt.line, found.doubt.fault)] : [];
  const atTop = { data: found.data, head: text.slice(0, found.length), body: text.slice(found.length) };
  if (form === "none") return { ...atTop, notes };
  const belowTitle = withLinesBelowTitle(atTop);
  const split = form === "loose" ? withLinesAnywhere(belowTitle) : belowTitle;
  return { ...split, data: withJekyllTags(path, split.data), notes };
}

export function parseParts(
  path: string,
  format: "markdown" | "html",
  { notes, ...own }: Parts,
  { settings, limit }: { settings: Settings; limit: TimeLimit },
  knownOutline?: (hash: string) => Outline | undefined,
): { document: Document; problems: Problem[] } {
  const parts = { ...own, data: completed(own.data, path, settings) };
  const split = format === "markdown" ? withoutTocMark(parts) : parts;
  const parsed = parseDocument({ path, format, ...split }, knownOutline);
  const ownRules = parsed.document.layer.replace;
  const { document, problems } = ownRules
    ? parseDocument({
        path,
        format,
        ...split,
        body: applyReplacements({ path, text: split.body }, ownRules, "source", limit),
      })
    : parsed;
  return { document, problems: [...notes, ...problems] };
}
