// Every category with its pages and resources, on one page.

import type { DataMap } from "../../core/yaml.ts";
import { trailOf } from "../../model/categories.ts";
import type { Context, View } from "../context.ts";
import { itemLink } from "../list-items.ts";
import type { Planned } from "../planned.ts";
import { planSitePage } from "../site-page.ts";

export function planSiteMap(context: Context): Planned {
  const { categories } = context.site;
  const own = (view: View): DataMap => ({
    sections: [...categories.values()].map((category) => ({
      ...itemLink(category, view),
      title: trailOf(categories, category.path),
      items: [...category.pages, ...category.resources].map((item) => itemLink(item, view)),
    })),
  });
  return planSitePage(context, { path: context.generated.siteMap, kind: "siteMap", template: "list.html", own });
}
