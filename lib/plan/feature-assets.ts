// Styles and scripts that a site gets only if a page asks for them.

import { OWN_FOLDER } from "../core/names.ts";
import { sealedText } from "../core/sealed.ts";
import type { Context } from "./context.ts";
import { type FeatureAsset, type PlannedText, plannedText, type Slot } from "./types.ts";

function requestsIn({ shared, site }: Context): Set<FeatureAsset> {
  return shared(site, "feature assets", () => new Set());
}

/** Ask while planning, as for the copy of a picture. */
export function useAssets(context: Context, ...names: FeatureAsset[]): void {
  for (const name of names) requestsIn(context).add(name);
}

/** For a page that stands alone. The escape means the same inside a string, and keeps the element whole. */
export function inlinedAsset({ theme }: Context, name: FeatureAsset): Slot {
  return { kind: "verbatim", html: theme.featureAsset(name).replace(/<(?=\/?script)/gi, "\\x3c") };
}

export function planFeatureAssets(context: Context): PlannedText[] {
  return [...requestsIn(context)].map((name) =>
    plannedText(`${OWN_FOLDER}/${name}`, sealedText(context.theme.featureAsset(name))),
  );
}
