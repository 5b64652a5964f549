// A README or a written page, in the form that its settings ask for.

import { chosenTemplate } from "../choose-template.ts";
import type { Context } from "../context.ts";
import { type PageSpec, planPage } from "../plan-page.ts";
import { combined, type Planned } from "../planned.ts";
import { withGallery } from "./gallery.ts";
import { withPostedPicture } from "./picture-post.ts";
import { isSlideShow, planSlideShow } from "./slides.ts";

export function planTextPage(context: Context, given: PageSpec): Planned {
  const isTalk = isSlideShow(given);
  const template = chosenTemplate(context, given) ?? (isTalk ? "slides.html" : given.template);
  const posted = withPostedPicture(context, { ...given, template });
  if (isTalk) return combined([posted, planSlideShow(context, posted.spec)]);
  const gallery = withGallery(context, posted.spec);
  return combined([posted, gallery, planPage(context, gallery.spec)]);
}
