// A page as a reveal.js presentation.

import type { Category, Page } from "../../model/types.ts";
import { chosenTemplate } from "../../plan/choose-template.ts";
import type { Context, PageSpec, SearchAddition } from "../../plan/context.ts";
import { OUR_STYLES } from "../../plan/outputs/single-page.ts";
import { combined, type Planned, withPages } from "../../plan/planned.ts";
import { bundleOf, slotNamed } from "../../plan/types.ts";

export const WRITER = "revealjs";

/** What pandoc's manual uses for notes, columns and backgrounds. */
const SLIDE_SYNTAX = "+fenced_divs+bracketed_spans+attributes";

const STYLES = bundleOf("slides.css", [
  { library: "reveal.js", files: ["reveal.css"] },
  ...["styles/variables.css", "styles/highlight.css", "slides/slides.css"].map((own) => ({ own })),
]);
const SCRIPT = bundleOf("slides.js", [
  { library: "reveal.js", files: ["reveal.js", "plugin/notes.js"] },
  { own: "scripts/theme.js" },
  { own: "slides/start.js" },
]);

/** A README that only inherits the setting stays the page that lists the talks. */
function isSlideShow({ kind, document, settings }: Pick<PageSpec, "kind" | "document" | "settings">): boolean {
  if (kind === "resource") return false;
  return Boolean(kind === "category" ? document?.layer.slides : document && settings?.slides);
}

/** Search results link to `?find=…`, and the talk's script opens the slide with that text. */
export function linkToSlide(_context: Context, item: Page | Category): SearchAddition | undefined {
  const spec = "intro" in item ? { kind: "category", document: item.intro } : { kind: "page", ...item };
  return isSlideShow(spec) ? { link: "?find={text}" } : undefined;
}

/** Left to itself, pandoc would put a whole talk on one slide if a line follows its `#` title. */
function slideLevelOf({ document }: PageSpec): number {
  const given = Number(document?.extra["slide-level"]);
  return Number.isInteger(given) && given >= 0 && given <= 6 ? given : 2;
}

export function planSlideShow(context: Context, spec: PageSpec, plan: (spec: PageSpec) => Planned): Planned {
  if (!isSlideShow(spec)) return plan(spec);
  const { document, kind, settings } = spec;
  const standsAlone = kind === "single";
  // Without a title in the front matter, the first heading opens the talk where it stands.
  const titleSlide = document?.title !== undefined;
  const planned = plan({
    ...spec,
    // A talk has a stylesheet of its own.
    ...(standsAlone &&
      settings && { settings: { ...settings, css: settings.css.filter((path) => path !== OUR_STYLES) } }),
    template: chosenTemplate(context, spec) ?? "slides.html",
    writer: { name: WRITER, options: { "slide-level": slideLevelOf(spec) } },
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
  const talk = withPages(planned, (page) => ({
    ...page,
    dialect: page.dialect === "gfm" ? `gfm${SLIDE_SYNTAX}` : page.dialect,
    body: page.body && { ...page.body, keepClasses: true, titleLevel: titleSlide ? page.body.titleLevel : undefined },
  }));
  return combined([talk, { assets: standsAlone ? [] : [STYLES, SCRIPT] }]);
}
