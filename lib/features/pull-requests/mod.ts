// Further rules for `codeshelf check`, each of them off until the owner switches it on.

import type { Feature } from "../feature.ts";

export const pullRequests: Feature = {
  name: "pull-requests",
  check: async (checking) => (await import("./io/rules.ts")).ruleProblems(checking),
};
