// A page for each tag, and the list of all tags.

import type { DataMap } from "../../core/yaml.ts";
import type { Tag } from "../../model/types.ts";
import { cardOf } from "../cards/card.ts";
import type { Context, Crumb, View } from "../context.ts";
import { datedLink } from "../list-items.ts";
import { allTags } from "../on-request.ts";
import { combined, type Planned } from "../planned.ts";
import { planSitePage } from "../site-page.ts";

function planTag(context: Context, tag: Tag, folder: string, index: Crumb): Planned {
  const own = (view: View): DataMap => ({
    sections:
      tag.pages.length > 0
        ? [{ title: view.strings["pages"], items: tag.pages.map((page) => datedLink(page, view)) }]
        : [],
    cards: tag.resources.map((resource) => cardOf(context, resource, view)),
  });
  return planSitePage(context, {
    path: `${folder}/${tag.slug}.html`,
    kind: "tag",
    title: tag.name,
    template: "list.html",
    crumbs: [index],
    own,
  });
}

export function planTags(context: Context): Planned {
  const folder = context.generated.tags;
  if (folder === undefined) return {};
  const tags = [...context.site.tags.values()];
  const path = `${folder}/index.html`;
  const index = planSitePage(context, {
    path,
    kind: "tags",
    template: "list.html",
    own: ({ link }) => ({ tags: allTags(context, link) }),
  });
  const crumb = { title: context.strings(context.site.settings)["tags"] ?? "", output: path, description: "" };
  return combined([index, ...tags.map((tag) => planTag(context, tag, folder, crumb))]);
}
