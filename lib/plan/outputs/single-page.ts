// A page that stands alone, outside any site.

import { folderOf } from "../../core/paths.ts";
import type { Problem } from "../../core/problem.ts";
import { pageOf } from "../../model/page.ts";
import type { Site } from "../../model/types.ts";
import type { Document } from "../../parse/prose/document.ts";
import type { Settings } from "../../settings/schema.ts";
import { contextOf } from "../context-of.ts";
import type { Surroundings } from "../context.ts";
import { dateVariables, tagLinks } from "../list-items.ts";
import { pagesIn } from "../planned.ts";
import type { PlannedPage } from "../types.ts";
import { planTextPage } from "./text-page.ts";

/** A placeholder path that no setting can name, since it starts with a slash. */
export const OUR_STYLES = "/site.css";

/** `emptySite` gives the settings and nothing to link to. */
export function planSinglePage(
  emptySite: Site,
  surroundings: Surroundings,
  document: Document,
  settings: Settings,
): { page: PlannedPage; problems: Problem[] } {
  const { theme } = surroundings;
  const attachments = new Map(theme.attachments).set(OUR_STYLES, { text: theme.assets["site.css"] ?? "", hash: "" });
  const context = contextOf(emptySite, { ...surroundings, theme: { ...theme, attachments } });
  const written = pageOf(document, settings);
  const planned = planTextPage(context, {
    path: written.output,
    kind: "single",
    title: written.title,
    description: written.description,
    template: "single.html",
    category: emptySite.root,
    folder: folderOf(document.path),
    settings: { ...settings, inline: true, css: [OUR_STYLES, ...settings.css] },
    document: { ...document, image: undefined },
    own: (view) => ({
      ...dateVariables(written, view),
      author: settings.author,
      tags: tagLinks(context, written.tags, view),
    }),
  });
  return { page: pagesIn(planned)[0] as PlannedPage, problems: planned.problems ?? [] };
}
