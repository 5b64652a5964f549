// A page for each tag, and the list of all tags.

import type { DataMap } from "../../core/yaml.ts";
import type { Tag } from "../../model/types.ts";
import { cardOf } from "../cards/card.ts";
import type { Context, View } from "../context.ts";
import { datedLink } from "../list-items.ts";
import type { Crumb } from "../navigation.ts";
import { allTags } from "../on-request.ts";
import { planSitePage } from "../site-page.ts";
import type { PlannedPage } from "../types.ts";

function planTag(context: Context, tag: Tag, folder: string, index: Crumb): PlannedPage {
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

export function planTags(context: Context): PlannedPage[] {
  const folder = context.generated.tags;
  if (folder === undefined) return [];
  const tags = [...context.site.tags.values()];
  const index = planSitePage(context, {
    path: `${folder}/index.html`,
    kind: "tags",
    template: "list.html",
    own: ({ link }) => ({ tags: allTags(context, link) }),
  });
  const crumb = { title: context.strings(context.site.settings)["tags"] ?? "", output: index.path, description: "" };
  return [index, ...tags.map((tag) => planTag(context, tag, folder, crumb))];
}
