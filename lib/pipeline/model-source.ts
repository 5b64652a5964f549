// The model stage, with the two things it needs from outside: the time and git's history.

import { refuse } from "../core/problem.ts";
import { buildModel } from "../model/site.ts";
import { stringsFor } from "../plan/strings.ts";
import { readHistory } from "../read/git.ts";
import type { Project } from "../read/project.ts";
import type { Source } from "./read-source.ts";

function now(): number {
  const epoch = process.env["SOURCE_DATE_EPOCH"];
  if (!epoch) return Date.now();
  return /^\d+$/.test(epoch)
    ? Number(epoch) * 1000
    : refuse("usage", "", `SOURCE_DATE_EPOCH is "${epoch}"; set it to whole seconds since 1970`);
}

export async function modelSource(
  project: Project,
  { cascade, entries, theme }: Source,
  drafts = false,
  dated = true,
): Promise<ReturnType<typeof buildModel>> {
  return buildModel({
    entries,
    cascade,
    drafts,
    now: now(),
    history: dated && entries.some((entry) => entry.code) ? await readHistory(project.source) : new Map(),
    inPlace: project.inPlace,
    attachments: new Set(theme.attachments.keys()),
    homeTitle: stringsFor(theme, cascade.site)["home"] ?? "",
  });
}
