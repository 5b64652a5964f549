// The subject index, as at the back of a book: each subject with links to where it is marked.

import { groupBy } from "../../core/collections.ts";
import { compareText, sortKey } from "../../core/text.ts";
import type { DataMap } from "../../core/yaml.ts";
import type { Site } from "../../model/types.ts";
import { editedBody } from "../../parse/prose/markdown/mod.ts";
import { dialectOf } from "../../plan/page-text.ts";
import { type Place, subjectsIn, placesOf } from "./model.ts";
import { type Claim, claimedPath, type Context, type PageSpec, type View } from "../../plan/context.ts";
import type { Planned } from "../../plan/planned.ts";
import { planSitePage } from "../../plan/site-page.ts";
import { withEscapedMarks } from "./parse.ts";

const PAGE = "terms.html";

export function claimIndex(site: Site): Claim[] {
  return placesOf(site).length > 0 ? [{ path: PAGE, menu: "terms" }] : [];
}

/** `.gitignore` and `--force` are looked for under their letters. */
function keyOf(name: string): string {
  return sortKey(name.replace(/^[^\p{L}\p{N}]+(?=[\p{L}\p{N}])/u, ""));
}

function initialOf(name: string): string {
  const [first = ""] = keyOf(name);
  return /\p{L}/u.test(first) ? ([...first.toUpperCase()][0] ?? first) : "#";
}

/** Groups terms case-insensitively. The first spelling is shown. */
function byName(places: Place[], level: number): [name: string, Place[]][] {
  const groups = groupBy(places, ({ names }) => names[level]?.normalize().toLowerCase());
  return [...groups]
    .flatMap(([folded, group]) => {
      const name = group[0]?.names[level];
      return folded && name ? [{ name, group, key: `${keyOf(name)}\0${folded}` }] : [];
    })
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ name, group }) => [name, group]);
}

/** Several links to the same section would have the same text, so the later ones are numbered. */
function placeLinks(places: Place[], { link }: View): DataMap[] {
  const linked = new Map(
    places.map(({ item, anchor, section }) => {
      const target = link.to(item.output) + (anchor ? `#${encodeURIComponent(anchor)}` : "");
      const isOwn = section && section.toLowerCase() !== item.title.toLowerCase();
      return [target, { item, link: target, section: isOwn ? section : undefined }];
    }),
  );
  const alike = groupBy(linked.values(), ({ item, section }) => `${item.output}\0${section ?? ""}`);
  return [...alike.values()].map(([first, ...further]) => ({
    title: first?.item.title,
    section: first?.section,
    link: first?.link,
    further: further.map((each, at) => ({ number: at + 2, link: each.link })),
  }));
}

function entriesOf(places: Place[], level: number, view: View): (DataMap & { title: string })[] {
  return byName(places, level).map(([title, group]) => ({
    title,
    places: placeLinks(
      group.filter(({ names }) => names.length === level + 1),
      view,
    ),
    below: level === 0 ? entriesOf(group, 1, view) : undefined,
  }));
}

export function planSubjectIndex(context: Context): Planned {
  const path = claimedPath(context, PAGE);
  if (path === undefined) return {};
  const own = (view: View): DataMap => {
    const letters = groupBy(entriesOf(placesOf(context.site), 0, view), ({ title }) => initialOf(title));
    return {
      sections: [...letters]
        .sort(([a], [b]) => compareText(a, b))
        .map(([title, items]) => ({ title, anchor: `letter.${title === "#" ? "other" : title}`, items })),
    };
  };
  return planSitePage(context, { path, kind: "terms", template: "term-index.html", own });
}

export function planMarkedPage(_context: Context, spec: PageSpec, plan: (spec: PageSpec) => Planned): Planned {
  const { document, settings = spec.category.settings } = spec;
  const mayHoldMarks = subjectsIn(document).length > 0 || spec.takesInFiles;
  if (!document || !mayHoldMarks || document.format === "html" || !dialectOf(document, settings).startsWith("gfm"))
    return plan(spec);
  return plan({ ...spec, document: { ...document, body: editedBody(document.body, withEscapedMarks) } });
}
