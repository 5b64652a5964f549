// What a site is made from: the parsed tree, and two things from outside it: the time and git's history.

import { refuse } from "../core/problem.ts";
import type { History } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import type { SiteInput } from "../plan/mod.ts";
import { stringsFor } from "../plan/strings.ts";
import { readHistory, repositoryPrefix } from "../read/git.ts";
import type { ParsedTree } from "./parse-tree.ts";

function now(): number {
  const epoch = process.env["SOURCE_DATE_EPOCH"];
  if (!epoch) return Date.now();
  return /^\d+$/.test(epoch)
    ? Number(epoch) * 1000
    : refuse("usage", "", `SOURCE_DATE_EPOCH is "${epoch}"; set it to whole seconds since 1970`);
}

/** Only code is dated. Were the rest kept, committing a built site would change the site's skeleton. */
async function historyOf(source: string, entries: Entry[]): Promise<History> {
  const dated = new Set(entries.filter((entry) => entry.code ?? entry.bundle).map((entry) => entry.path));
  return new Map(dated.size > 0 ? [...(await readHistory(source))].filter(([path]) => dated.has(path)) : []);
}

/** `dated` reads the dates of code from git. */
export async function siteInputOf(
  { source, cascade, entries, theme }: Pick<ParsedTree, "source" | "cascade" | "entries" | "theme">,
  { inPlace = false, drafts = false, dated = true } = {},
): Promise<SiteInput> {
  return {
    entries,
    cascade,
    theme,
    drafts,
    inPlace,
    now: now(),
    history: await historyOf(source, dated ? entries : []),
    repositoryPrefix: cascade.site.repository ? repositoryPrefix(source) : "",
    attachments: new Set(theme.attachments.keys()),
    homeTitle: stringsFor(theme, cascade.site)["home"] ?? "",
  };
}
