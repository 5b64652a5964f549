// A README or a written page, in the form that its settings ask for.

import { chosenTemplate } from "../choose-template.ts";
import type { Context } from "../context.ts";
import { type PageSpec, planPage } from "../plan-page.ts";
import type { PlannedPage } from "../types.ts";
import { withGallery } from "./gallery.ts";
import { withPostedPicture } from "./picture-post.ts";
import { isSlideShow, planSlideShow } from "./slides.ts";

export function planTextPage(context: Context, given: PageSpec): PlannedPage {
  const isTalk = isSlideShow(given);
  const template = chosenTemplate(context, given) ?? (isTalk ? "slides.html" : given.template);
  const spec = withPostedPicture(context, { ...given, template });
  return isTalk ? planSlideShow(context, spec) : planPage(context, withGallery(context, spec));
}
