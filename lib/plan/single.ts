// A page that stands alone, outside any site.

import { folderOf } from "../core/paths.ts";
import type { Problem } from "../core/problem.ts";
import { pageOf } from "../model/page.ts";
import type { Site } from "../model/types.ts";
import type { Document } from "../parse/document.ts";
import type { Settings } from "../settings/schema.ts";
import { inlineSlot } from "./assets.ts";
import { contextOf } from "./context.ts";
import { planPage } from "./frame.ts";
import { dateVariables, tagLinks } from "./summaries.ts";
import { type PlannedPage, slotNamed, type Theme } from "./types.ts";

/** `emptySite` gives the settings and nothing to link to. */
export function planSinglePage(
  emptySite: Site,
  theme: Theme,
  document: Document,
  settings: Settings,
): { page: PlannedPage; problems: Problem[] } {
  const context = contextOf(emptySite, theme, "");
  const written = pageOf(document, settings);
  const styles = [theme.assets["site.css"], ...settings.css.map((path) => theme.attachments.get(path)?.text)];
  const page = planPage(context, {
    path: written.output,
    kind: "single",
    title: written.title,
    description: written.description,
    template: document.layer.template ?? "single.html",
    category: emptySite.root,
    folder: folderOf(document.path),
    settings: { ...settings, inline: true },
    document: { ...document, image: undefined },
    slots: { inlineCss: inlineSlot(styles.filter((text) => text !== undefined)) },
    own: (view) => ({
      ...dateVariables(written, view),
      author: settings.author,
      tags: tagLinks(context, written.tags, view),
    }),
  });
  return { page: { ...page, frame: { ...page.frame, inlineCss: slotNamed("inlineCss") } }, problems: context.problems };
}
