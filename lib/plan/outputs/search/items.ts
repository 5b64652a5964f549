// What the search covers, and the text of each item that goes into the index.

import { decodeText } from "../../../core/decode.ts";
import { LIMITS } from "../../../core/limits.ts";
import { encodePath, nameOf } from "../../../core/paths.ts";
import { derivedUncached, type Sealed, sealedText } from "../../../core/sealed.ts";
import type { Category, Page, Resource, Site } from "../../../model/types.ts";
import { codeFormatOf } from "../../../parse/hooks.ts";
import type { Document } from "../../../parse/prose/document.ts";
import type { Entry } from "../../../parse/entry.ts";
import { piecesIn } from "../../../search/layout.ts";
import type { Body } from "../../../search/pieces.ts";
import type { Head } from "../../../search/weights.ts";
import { linePrefix } from "../../anchors.ts";
import type { Context } from "../../context.ts";
import { documentationOf } from "./documentation.ts";
import { nameIn } from "../../sources/resource-files.ts";

export type Found = Resource | Page | Category;

type SealedBody = { about: Omit<Body, "text">; contents: Sealed<string> };

export type Searchable = { head: Head; bodies: SealedBody[]; boost: number };

/** Only what a page would show is searched. */
function textWithin(limit: number, { bytes }: Entry, extract = (text: string) => text): Sealed<string> {
  return derivedUncached(bytes, (content) => (content.length > limit ? "" : extract(decodeText(content))));
}

function headOf(item: Found): Head {
  const { title, description, path } = item;
  const head: Head = { title, url: encodePath(item.output), description, path, systems: [], keywords: "", fields: "" };
  if (!("fields" in item)) return "tags" in item ? { ...head, keywords: item.tags.join(" ") } : head;
  const names = item.files.flatMap(({ path, code }) => (item.multiFile || code ? nameOf(path) : []));
  return {
    ...head,
    systems: item.os,
    keywords: [...item.tags, ...item.languages, ...names].join(" "),
    fields: item.fields.flatMap(({ value }) => (value === description ? [] : value)).join(" "),
  };
}

function proseOf(document: Document | undefined, link?: string): SealedBody[] {
  return document ? [{ about: { kind: "prose", pieces: 1, link }, contents: document.body }] : [];
}

function codeOf({ site, features }: Context, resource: Resource, file: Entry): SealedBody[] {
  const { path, code, roughSize } = file;
  const format = codeFormatOf(path, features)?.search;
  if (!code || code.binary || roughSize > (format ? LIMITS.textBytes : LIMITS.listingBytes)) return [];
  const name = file === resource.main ? undefined : nameIn(resource, file);
  if (!format) {
    const anchor = site.sourcePages ? linePrefix(resource, file) : undefined;
    const contents = textWithin(LIMITS.listingBytes, file);
    return [{ about: { kind: "code", pieces: piecesIn(roughSize), language: code.language, name, anchor }, contents }];
  }
  // Most of a large file in such a format is saved output, which is not indexed.
  const about = {
    kind: "extract",
    pieces: piecesIn(Math.min(roughSize, 65_536)),
    language: format.language,
    name,
  } as const;
  return [{ about, contents: textWithin(LIMITS.textBytes, file, format.text) }];
}

function bodiesOfPage(context: Context, item: Page | Category): SealedBody[] {
  const additions = context.features.flatMap((feature) => feature.search?.(context, item) ?? []);
  const texts = additions.flatMap(({ texts = [] }) => texts);
  return [
    ...proseOf("intro" in item ? item.intro : item.document, additions.find(({ link }) => link)?.link),
    ...texts.map(({ text, link }): SealedBody => ({
      about: { kind: "prose", pieces: 1, link },
      contents: sealedText(text),
    })),
  ];
}

function bodiesOf(context: Context, item: Found): SealedBody[] {
  if (!("fields" in item)) return bodiesOfPage(context, item);
  const sources = item.settings.searchCode ? item.files.filter((file) => !item.multiFile || file !== item.main) : [];
  return [...proseOf(item.readme), ...sources.flatMap((file) => codeOf(context, item, file))];
}

/** What an item's score is multiplied by. Where there is code, that is what most visitors want. */
function boostOf(site: Site, item: Found): number {
  if ("deprecated" in item && item.deprecated) return 0.5;
  if ("fields" in item || site.resources.length === 0) return 1;
  return "intro" in item ? 0.7 : 0.8;
}

/** The text of a page that documents a script counts as the script's, and a quote from it leads to that page. */
export function entriesOf(context: Context): (Searchable & { item: Found })[] {
  const { site } = context;
  const pages = site.pages.filter((page) => page.listed);
  const categories = [...site.categories.values()].filter((category) => category.settings.index);
  const documentation = documentationOf(site.resources, pages, categories);
  const merged = new Set<Found>([...documentation.values()].flat());
  return [...site.resources, ...pages, ...categories]
    .filter((item) => !merged.has(item))
    .map((item) => {
      const head = headOf(item);
      const own = ("fields" in item && documentation.get(item)) || [];
      const said = own.flatMap((page) => [page.title, page.description, ...("tags" in page ? page.tags : [])]);
      const texts = own.flatMap((page) =>
        bodiesOf(context, page).map((body) => ({ ...body, about: { ...body.about, url: encodePath(page.output) } })),
      );
      return {
        item,
        head: { ...head, fields: [head.fields, ...said].join(" ") },
        bodies: [...bodiesOf(context, item), ...texts],
        boost: boostOf(site, item),
      };
    });
}
