// A page as a reveal.js presentation.

import type { Context } from "../context.ts";
import { inlinedAsset, useAssets } from "../feature-assets.ts";
import { type PageSpec, planPage } from "../plan-page.ts";
import { type PlannedPage, slotNamed } from "../types.ts";

/** What pandoc's manual uses for notes, columns and backgrounds. */
const SLIDE_SYNTAX = "+fenced_divs+bracketed_spans+attributes";

/** A README that only inherits the setting stays the page that lists the talks. */
export function isSlideShow({ kind, document, settings }: PageSpec): boolean {
  return Boolean(kind === "category" ? document?.layer.slides : document && settings?.slides);
}

/** Left to itself, pandoc would put a whole talk on one slide if a line follows its `#` title. */
function slideLevelOf({ document }: PageSpec): number {
  const given = Number(document?.extra["slide-level"]);
  return Number.isInteger(given) && given >= 0 && given <= 6 ? given : 2;
}

export function planSlideShow(context: Context, spec: PageSpec): PlannedPage {
  const { document, kind } = spec;
  const standsAlone = kind === "single";
  // Without a title in the front matter, the first heading opens the talk where it stands.
  const titleSlide = document?.title !== undefined;
  if (!standsAlone) useAssets(context, "slides.css", "slides.js");
  const page = planPage(context, {
    ...spec,
    slots: standsAlone
      ? { slidesCss: inlinedAsset(context, "slides.css"), slidesJs: inlinedAsset(context, "slides.js") }
      : {},
    own: (view) => ({
      ...spec.own?.(view),
      slideShow: {
        titleSlide,
        ...(standsAlone && { inlineCss: slotNamed("slidesCss"), inlineJs: slotNamed("slidesJs") }),
      },
    }),
  });
  return {
    ...page,
    slideLevel: slideLevelOf(spec),
    dialect: page.dialect === "gfm" ? `gfm${SLIDE_SYNTAX}` : page.dialect,
    body: page.body && { ...page.body, keepClasses: true, titleLevel: titleSlide ? page.body.titleLevel : undefined },
  };
}
