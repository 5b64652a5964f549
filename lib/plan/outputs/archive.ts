// All posts, by year.

import { groupBy } from "../../core/collections.ts";
import type { DataMap } from "../../core/yaml.ts";
import type { Context, View } from "../context.ts";
import { datedLink } from "../list-items.ts";
import type { Planned } from "../planned.ts";
import { planSitePage } from "../site-page.ts";

export function planArchive(context: Context): Planned {
  const path = context.generated.archive;
  if (path === undefined) return {};
  const years = groupBy(context.site.posts, (post) => post.date?.day.slice(0, 4));
  const own = (view: View): DataMap => ({
    sections: [...years].map(([year, posts]) => ({
      title: year,
      anchor: year,
      items: posts.map((post) => datedLink(post, view)),
    })),
  });
  return planSitePage(context, { path, kind: "archive", template: "list.html", own });
}
