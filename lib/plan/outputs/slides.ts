// A page as a reveal.js presentation.

import type { Context } from "../context.ts";
import { type PageSpec, planPage } from "../plan-page.ts";
import { combined, pagesIn, type Planned } from "../planned.ts";
import { bundleOf, slotNamed } from "../types.ts";

/** What pandoc's manual uses for notes, columns and backgrounds. */
const SLIDE_SYNTAX = "+fenced_divs+bracketed_spans+attributes";

const STYLES = bundleOf("slides.css", [
  { library: "reveal.js", files: ["reveal.css"] },
  ...["styles/variables.css", "styles/highlight.css", "slides/slides.css"].map((own) => ({ own })),
]);
const SCRIPT = bundleOf("slides.js", [
  { library: "reveal.js", files: ["reveal.js", "plugin/notes.js"] },
  { own: "slides/start.js" },
]);

/** A README that only inherits the setting stays the page that lists the talks. */
export function isSlideShow({ kind, document, settings }: PageSpec): boolean {
  return Boolean(kind === "category" ? document?.layer.slides : document && settings?.slides);
}

/** Left to itself, pandoc would put a whole talk on one slide if a line follows its `#` title. */
function slideLevelOf({ document }: PageSpec): number {
  const given = Number(document?.extra["slide-level"]);
  return Number.isInteger(given) && given >= 0 && given <= 6 ? given : 2;
}

export function planSlideShow(context: Context, spec: PageSpec): Planned {
  const { document, kind } = spec;
  const standsAlone = kind === "single";
  // Without a title in the front matter, the first heading opens the talk where it stands.
  const titleSlide = document?.title !== undefined;
  const planned = planPage(context, {
    ...spec,
    slots: standsAlone
      ? { slidesCss: { kind: "bundle", bundle: STYLES }, slidesJs: { kind: "bundle", bundle: SCRIPT } }
      : {},
    own: (view) => ({
      ...spec.own?.(view),
      slideShow: {
        titleSlide,
        ...(standsAlone && { inlineCss: slotNamed("slidesCss"), inlineJs: slotNamed("slidesJs") }),
      },
    }),
  });
  const outputs = pagesIn(planned).map((page) => ({
    ...page,
    slideLevel: slideLevelOf(spec),
    dialect: page.dialect === "gfm" ? `gfm${SLIDE_SYNTAX}` : page.dialect,
    body: page.body && { ...page.body, keepClasses: true, titleLevel: titleSlide ? page.body.titleLevel : undefined },
  }));
  return combined([{ ...planned, outputs }, { assets: standsAlone ? [] : [STYLES, SCRIPT] }]);
}
