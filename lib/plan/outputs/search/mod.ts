// The search page, its filters and its index.

import type { Context } from "../../context.ts";
import { combined, type Planned } from "../../planned.ts";
import { planSitePage } from "../../site-page.ts";
import { facetTables } from "./facets.ts";
import { planData, planIndex } from "./index-files.ts";
import { entriesOf } from "./items.ts";

/** The interface strings that the browser's code fills in. */
const STRINGS = [
  "searchedInstead",
  "alsoSearched",
  "missingWords",
  "nearMisses",
  "onlyNearMisses",
  "findValue",
  "allValues",
  "removeFilter",
  "dropFilters",
  "foundBelow",
];

export function planSearch(context: Context): Planned {
  const { site, generated } = context;
  const entries = entriesOf(context);
  const items = entries.map(({ item }) => item);
  const words = context.strings(site.settings);
  const strings = Object.fromEntries(STRINGS.map((name) => [name, words[name]]));
  const page = planSitePage(context, {
    path: generated.search,
    kind: "search",
    template: "search.html",
    noindex: true,
  });
  const outputs = [
    planData("facets", () => facetTables(context, items)),
    ...planIndex(entries, { strings, synonyms: site.settings.synonyms ?? [] }),
  ];
  return combined([page, { outputs }]);
}
