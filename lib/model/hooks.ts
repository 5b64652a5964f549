// How a feature takes part in the model.

import type { Entry } from "../parse/entry.ts";
import type { Cascade } from "../settings/cascade.ts";
import type { Page, Site } from "./types.ts";

export type ModelHooks = {
  /** Folders that are categories although they hold no README, page or script. */
  categories?(files: Entry[], pages: Page[], cascade: Cascade): string[];
  /** May change the `output` of pages, before those with clashing names are renamed. */
  placePages?(site: Site): void;
};
