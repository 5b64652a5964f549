// The search page, its filters and its index.

import type { Context } from "../../context.ts";
import { combined, type Planned } from "../../planned.ts";
import { planSitePage } from "../../site-page.ts";
import { facetTables } from "./facets.ts";
import { planData, planIndex } from "./index-files.ts";
import { bodiesOf, headOf, itemsOf } from "./items.ts";

export function planSearch(context: Context): Planned {
  const items = itemsOf(context.site);
  const page = planSitePage(context, {
    path: context.generated.search,
    kind: "search",
    template: "search.html",
    noindex: true,
  });
  const outputs = [
    planData("facets", () => facetTables(context, items)),
    ...planIndex(items.map((item) => ({ head: headOf(item), bodies: bodiesOf(context.site, item) }))),
  ];
  return combined([page, { outputs }]);
}
