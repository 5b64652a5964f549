// A page's front matter in its head: as `<meta>` elements, and as an object for its scripts.

import type { DataMap } from "../../core/yaml.ts";
import { frontMatterOf } from "../../model/page.ts";
import type { Context, PageSpec } from "../../plan/context.ts";
import type { Planned } from "../../plan/planned.ts";
import { slotNamed } from "../../plan/types.ts";
import { isTrusted } from "../../settings/trust.ts";
import type { Feature } from "../feature.ts";

/** Keys that the template already writes into `<head>`. */
const IN_HEAD = /^(?:title|description|tags|viewport|generator)$/i;

function metaOf(fields: DataMap): DataMap[] {
  return Object.entries(fields).flatMap(([name, value]) => {
    const texts = [value].flat().filter((each) => each !== undefined && typeof each !== "object");
    return IN_HEAD.test(name) || texts.length === 0 ? [] : { name, content: texts.join(", ") };
  });
}

/** With no `<` in it, the text cannot end its element. */
function scriptJson(fields: DataMap): string {
  return JSON.stringify(fields).replaceAll("<", "\\u003c");
}

function planFields(_context: Context, spec: PageSpec, plan: (spec: PageSpec) => Planned): Planned {
  const { document, settings = spec.category.settings } = spec;
  const { metaTags, pageData } = settings;
  if (!document || !(metaTags || pageData)) return plan(spec);
  const fields = frontMatterOf(document);
  // Only for trusted files, since a meta element can prove ownership of the site to a search engine.
  const meta = metaTags && isTrusted(settings, document.path) ? metaOf(fields) : undefined;
  return plan({
    ...spec,
    slots: { ...spec.slots, ...(pageData && { pageData: { kind: "verbatim", html: scriptJson(fields) } }) },
    own: (view) => ({
      ...spec.own?.(view),
      pageFields: { meta, ...(pageData && { name: pageData, json: slotNamed("pageData") }) },
    }),
  });
}

export const pageFields: Feature = { name: "page-fields", page: planFields };
