// A README or a written page, with the template that it asks for.

import { chosenTemplate } from "../choose-template.ts";
import type { Context, PageSpec } from "../context.ts";
import { planPage } from "../plan-page.ts";
import { combined, type Planned } from "../planned.ts";
import { withPostedPicture } from "./picture-post.ts";

export function planTextPage(context: Context, given: PageSpec): Planned {
  const template = chosenTemplate(context, given) ?? given.template;
  const posted = withPostedPicture(context, { ...given, template });
  return combined([posted, planPage(context, posted.spec)]);
}
