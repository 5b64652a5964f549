// What a site is made from: the parsed tree, and two things from outside it: the time and git's history.

import { refuse } from "../core/problem.ts";
import type { SiteInput } from "../plan/mod.ts";
import { stringsFor } from "../plan/strings.ts";
import { repositoryPrefix } from "../read/git.ts";
import { NO_GIT_FACTS } from "./git-facts.ts";
import type { ParsedTree } from "./parsing/parse-tree.ts";

function now(): number {
  const epoch = process.env["SOURCE_DATE_EPOCH"];
  if (!epoch) return Date.now();
  return /^\d+$/.test(epoch)
    ? Number(epoch) * 1000
    : refuse("usage", "", `SOURCE_DATE_EPOCH is "${epoch}"; set it to whole seconds since 1970`);
}

export function siteInputOf(
  { source, cascade, entries, theme }: Pick<ParsedTree, "source" | "cascade" | "entries" | "theme">,
  { inPlace = false, drafts = false } = {},
  { history, defaultBranch } = NO_GIT_FACTS,
): SiteInput {
  return {
    entries,
    cascade,
    theme,
    drafts,
    inPlace,
    now: now(),
    history,
    defaultBranch,
    repositoryPrefix: cascade.site.repository ? repositoryPrefix(source) : "",
    attachments: new Set(theme.attachments.keys()),
    homeTitle: stringsFor(theme, cascade.site)["home"] ?? "",
  };
}
