// One page of the Gemini capsule: its template, its text, and its variables, each flattened to one line.

import { isRecord, mapValues } from "../../../core/collections.ts";
import { folderOf, inFolder, relativeLink } from "../../../core/paths.ts";
import { derived, sealedText, together } from "../../../core/sealed.ts";
import type { Data, DataMap } from "../../../core/yaml.ts";
import type { Category, Item } from "../../../model/types.ts";
import type { Document } from "../../../parse/prose/document.ts";
import { gemtextOfHtml, type Relinker } from "../from-html.ts";
import { asGemtextAddress, asGemtextLine, gemtextLines } from "../gemtext.ts";
import { type Planned, withPages } from "../../../plan/planned.ts";
import { type Capsule, capsuleLink, gemtextRelinker, htmlRelinker } from "./capsule-places.ts";
import type { Context, PageSpec, View } from "../../../plan/context.ts";
import { breadcrumbsOf } from "../../../plan/navigation.ts";
import { planPage } from "../../../plan/plan-page.ts";
import { type PlannedPage, SLOT, type Slot, slotNamed } from "../../../plan/types.ts";

export type CapsulePageSpec = Pick<PageSpec, "kind" | "template" | "folder" | "slots"> & {
  /** Within the capsule. */
  place: string;
  item: Item;
  category: Category;
  document?: Document | undefined;
  own(view: View): DataMap;
};

function onOneLine(value: Data): Data {
  if (typeof value === "string") return asGemtextLine(value);
  if (Array.isArray(value)) return value.map(onOneLine);
  return isRecord(value) && !(SLOT in value) ? mapValues(value as DataMap, onOneLine) : value;
}

/** The author's own lines, less a heading that repeats the title. */
function ownGemtext(gemtext: string, title: string, relink: Relinker): string {
  const lines = gemtextLines(gemtext);
  const heading = lines.find((line) => line.kind === "heading");
  const kept = lines.filter((line) => line !== heading || line.text.toLowerCase() !== title.toLowerCase());
  const written = kept.map((line) => {
    const address = line.kind === "link" ? asGemtextAddress(relink(line.address) ?? "") : undefined;
    return line.kind !== "link" || address === line.address ? line.written : `=> ${address} ${line.text}`.trimEnd();
  });
  // Left open, a block would swallow the rest of the template.
  const isOpen = lines.filter(({ kind }) => kind === "toggle").length % 2 === 1;
  return [...written, ...(isOpen ? ["```"] : [])].join("\n").replace(/^\n+/, "").trimEnd();
}

function contentOf(context: Context, capsule: Capsule, { place, item }: CapsulePageSpec, document: Document): Slot {
  const { written, path } = document;
  if (!written) {
    const convert = derived(
      capsule.seal,
      () => (html: string) => gemtextOfHtml(html, htmlRelinker(context, capsule, place, item.output)),
    );
    return { kind: "converted", page: item.output, convert };
  }
  const text = derived(together<unknown>([written.text, sealedText(item.title), capsule.seal]), ([gemtext]) =>
    ownGemtext(gemtext as string, item.title, gemtextRelinker(context, capsule, place, path)),
  );
  return { kind: "text", text };
}

export function planCapsulePage(context: Context, capsule: Capsule, spec: CapsulePageSpec): Planned {
  const { site } = context;
  const { place, item, category, document, own, ...rest } = spec;
  const { title, description, settings } = item;
  const planned = planPage(context, {
    ...rest,
    path: inFolder(capsule.folder, place),
    title,
    category,
    settings,
    source: item.path,
    slots: { ...rest.slots, ...(document && { content: contentOf(context, capsule, spec, document) }) },
  });
  const link = {
    key: `\0capsule ${folderOf(place)}`,
    to: (path: string) => capsuleLink(context, capsule, place, path) ?? "",
  };
  const variablesOf = (page: PlannedPage): ReturnType<PlannedPage["variables"]> => {
    const { frame } = page.variables();
    const trail = breadcrumbsOf(context, category, link);
    const shared = {
      ...frame,
      root: relativeLink(folderOf(place), ""),
      site: {
        title: site.title,
        description: site.settings.description,
        link: link.to(site.root.output),
        url: context.url,
        footer: site.settings.footer,
        repository: site.settings.repository,
      },
    };
    const common = {
      title,
      description,
      kind: rest.kind,
      breadcrumbs: item === category ? trail.slice(0, -1) : trail,
      lead: document?.description,
      meta: document?.extra,
      content: document && slotNamed("content"),
    };
    const all = { ...common, ...own({ link, strings: context.strings(settings) }) };
    return page.escaping === "xml"
      ? { frame: shared, own: all }
      : { frame: onOneLine(shared) as DataMap, own: onOneLine(all) as DataMap };
  };
  const takesAfterPage = rest.kind !== "feed" && settings.geminiUses?.includes("afterPage");
  return withPages(planned, (page) => ({
    ...page,
    variables: () => variablesOf(page),
    ...(takesAfterPage && { takesAfterPage }),
  }));
}
