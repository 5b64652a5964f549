// `codeshelf sync` keeps a README's table, or a whole index, up to date in the repository.

import type { Feature } from "../feature.ts";
import { withoutTables } from "./hide-table.ts";

export const sync: Feature = {
  name: "sync",
  prepare: (input) => Promise.resolve({ input: { ...input, entries: withoutTables(input.entries) }, problems: [] }),
  sync: async (syncing) => (await import("./io/sync.ts")).syncFiles(syncing),
};
