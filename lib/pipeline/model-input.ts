// The model stage's input: the source, and two things from outside it: the time and git's history.

import { refuse } from "../core/problem.ts";
import type { ModelInput } from "../model/site.ts";
import type { History } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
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

/** Only code is dated. Were the rest kept, committing a built site would change the site's skeleton. */
async function historyOf({ source }: Project, entries: Entry[]): Promise<History> {
  const dated = new Set(entries.filter((entry) => entry.code ?? entry.bundle).map((entry) => entry.path));
  return new Map(dated.size > 0 ? [...(await readHistory(source))].filter(([path]) => dated.has(path)) : []);
}

export async function modelInputOf(
  project: Project,
  { cascade, entries, theme }: Source,
  { drafts = false, dated = true } = {},
): Promise<ModelInput> {
  return {
    entries,
    cascade,
    drafts,
    now: now(),
    history: await historyOf(project, dated ? entries : []),
    inPlace: project.inPlace,
    attachments: new Set(theme.attachments.keys()),
    homeTitle: stringsFor(theme, cascade.site)["home"] ?? "",
  };
}
