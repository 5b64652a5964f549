// `codeshelf init` writes what a repository needs to adopt codeshelf: settings, a workflow and a pinned copy.

import type { Feature } from "../feature.ts";

export const init: Feature = {
  name: "init",
  init: async (request) => (await import("./io/setup.ts")).setUp(request),
};
