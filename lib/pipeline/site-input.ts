// What a site is made from: what is published of the parsed tree, and git's history.

import { FEATURES } from "../features/mod.ts";
import type { SiteInput } from "../plan/mod.ts";
import { stringsFor } from "../plan/strings.ts";
import { repositoryPrefix } from "../read/git.ts";
import { NO_GIT_FACTS } from "./git-facts.ts";
import type { ParsedTree } from "./parsing/parse-tree.ts";

export function siteInputOf(
  {
    source,
    cascade,
    entries,
    withheld,
    attachments,
    theme,
  }: Omit<ParsedTree, "readNamed" | "whyLeftOut" | "waiting" | "conversions" | "problems">,
  { inPlace = false } = {},
  { history, defaultBranch, innerRepositories } = NO_GIT_FACTS,
): SiteInput {
  return {
    entries,
    cascade,
    theme,
    features: FEATURES,
    withheld,
    inPlace,
    history,
    defaultBranch,
    innerRepositories,
    repositoryPrefix: cascade.site.repository ? repositoryPrefix(source) : "",
    attachments,
    homeTitle: stringsFor(theme, cascade.site)["home"] ?? "",
  };
}
