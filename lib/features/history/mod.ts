// `history: true` publishes each script's commits and versions, and a page and a feed of changes.

import type { Feature } from "../feature.ts";
import { claimChanges, planChanges } from "./plan/changes.ts";
import { planWithHistory } from "./plan/script.ts";

export const history: Feature = {
  name: "history",
  async prepare(input, tree) {
    // Without dates there is no log to read: no checkout, or a command that asks git nothing.
    if (!input.cascade.site.history || input.history.size === 0) return { input, problems: [] };
    return (await import("./io/read-past.ts")).withPast(input, tree);
  },
  claims: claimChanges,
  site: planChanges,
  page: planWithHistory,
};
