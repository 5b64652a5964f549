// A resource's page with its notebooks below the README.

import type { DataMap } from "../../core/yaml.ts";
import { linePrefix } from "../../plan/anchors.ts";
import type { Context, PageSpec } from "../../plan/context.ts";
import { templateText } from "../../plan/find-template.ts";
import { type Planned, withPages } from "../../plan/planned.ts";
import { sourceMarkup } from "../../plan/sources/source-slots.ts";
import type { Slot } from "../../plan/types.ts";
import { notebooksOf, textWithNotebooks } from "./text.ts";

export function planNotebooks(context: Context, spec: PageSpec, plan: (spec: PageSpec) => Planned): Planned {
  const { resource, category } = spec;
  const notebooks = resource ? notebooksOf(resource) : [];
  if (!resource || notebooks.length === 0) return plan(spec);
  const markup = sourceMarkup(context, category);
  const templates = {
    cell: templateText(context, "notebook-cell.html", category.path),
    output: templateText(context, "notebook-output.html", category.path),
  };
  const slots = notebooks.map((file, at): [string, Slot] => [
    `cells${at}`,
    {
      kind: "source",
      path: file.path,
      contents: file.contents,
      idPrefix: linePrefix(resource, file),
      markup,
      templates,
      title: resource.title,
    },
  ]);
  const planned = plan({
    ...spec,
    document: textWithNotebooks(resource, notebooks, spec.settings ?? category.settings),
    takesInFiles: true,
    slots: { ...spec.slots, ...Object.fromEntries(slots) },
    own(view) {
      const own = spec.own?.(view);
      const notebook = resource.multiFile ? undefined : view.link.to(resource.main.path);
      return { ...own, card: { ...(own?.["card"] as DataMap), notebook } };
    },
  });
  // A notebook counts as code, so only the README above it gets warnings.
  return withPages(planned, (page) => ({
    ...page,
    document: spec.document,
    body: page.body && { ...page.body, hasUncheckedText: true },
  }));
}
