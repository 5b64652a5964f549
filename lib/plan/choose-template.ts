// The template that a page asks for by itself.

import { folderOf, lineageOf } from "../core/paths.ts";
import type { Context, PageSpec } from "./context.ts";

/** Other generators' `layout: single` or `layout: article` do not mean our templates of those names. */
function layoutOf({ theme }: Context, { document }: PageSpec): string | undefined {
  const given = document?.extra["layout"];
  if (!document || typeof given !== "string") return undefined;
  const name = `${given.replace(/\.html$/, "")}.html`;
  const exists = lineageOf(folderOf(document.path)).some((folder) => theme.overrides.get(folder)?.has(name));
  return exists && !theme.builtIn.has(name) ? name : undefined;
}

/** `--set template=` is for written pages, and leaves categories alone. */
export function chosenTemplate(context: Context, spec: PageSpec): string | undefined {
  const forced = spec.kind === "category" ? undefined : context.site.cascade.overrides.template;
  return forced ?? spec.document?.layer.template ?? layoutOf(context, spec);
}
