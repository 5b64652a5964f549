// A generated page that belongs to the whole site, such as the search or the site map.

import type { Context, PageSpec } from "./context.ts";
import { planPage } from "./plan-page.ts";
import type { Planned } from "./planned.ts";

/** Its title is the interface string named by `kind`, unless given. */
export function planSitePage(
  context: Context,
  spec: Pick<PageSpec, "path" | "kind" | "template" | "noindex" | "crumbs" | "shows" | "own"> & { title?: string },
): Planned {
  const { root, settings, cascade } = context.site;
  const title = spec.title ?? context.strings(settings)[spec.kind] ?? "";
  const crumbs = [...(spec.crumbs ?? []), { title, output: spec.path, description: "" }];
  return planPage(context, { ...spec, title, crumbs, category: root, settings: cascade.at("") });
}
