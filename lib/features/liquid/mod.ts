// `expand: true` runs Liquid over a page, with the values of the whole site.

import type { Feature } from "../feature.ts";
import { withValues } from "./io/mod.ts";

export const liquid: Feature = {
  name: "liquid",
  prepare: withValues,
  page: (_context, spec, plan) =>
    plan((spec.settings ?? spec.category.settings).expand ? { ...spec, takesInFiles: true } : spec),
};
