// `expand: true` runs Liquid over a page, with the values of the whole site. A template may be Liquid too.

import type { Feature } from "../feature.ts";
import { withValues } from "./io/mod.ts";
import { TEMPLATE_SUFFIX, withOutputs } from "./io/outputs.ts";

export const liquid: Feature = {
  name: "liquid",
  templateSuffix: TEMPLATE_SUFFIX,
  async prepare(given, tree) {
    const expanded = await withValues(given, tree);
    const { input, problems } = await withOutputs(expanded.input, tree);
    return { input, problems: [...expanded.problems, ...problems] };
  },
  fileRenderer: async (...site) => (await import("./io/templates.ts")).fileRenderer(...site),
  page: (_context, spec, plan) =>
    plan((spec.settings ?? spec.category.settings).expand ? { ...spec, takesInFiles: true } : spec),
};
