// The search page, its filters and its index.

import type { Context } from "../../context.ts";
import { planSitePage } from "../../site-page.ts";
import type { Output } from "../../types.ts";
import { facetTables } from "./facets.ts";
import { planData, planIndex } from "./index-files.ts";
import { bodiesOf, headOf, itemsOf } from "./items.ts";

export function planSearch(context: Context): Output[] {
  const items = itemsOf(context.site);
  return [
    planSitePage(context, { path: context.generated.search, kind: "search", template: "search.html", noindex: true }),
    planData("facets", () => facetTables(context, items)),
    ...planIndex(items.map((item) => ({ head: headOf(item), bodies: bodiesOf(context.site, item) }))),
  ];
}
