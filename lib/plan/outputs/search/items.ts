// What the search covers, and the text of each item that goes into the index.

import { LIMITS } from "../../../core/limits.ts";
import { encodePath, nameOf } from "../../../core/paths.ts";
import type { Sealed } from "../../../core/sealed.ts";
import type { Category, Page, Resource, Site } from "../../../model/types.ts";
import type { Document } from "../../../parse/prose/document.ts";
import type { Entry } from "../../../parse/entry.ts";
import { isNotebook } from "../../../parse/notebook.ts";
import { piecesIn } from "../../../search/layout.ts";
import type { Body } from "../../../search/pieces.ts";
import type { Head } from "../../../search/segment.ts";
import { linePrefix } from "../../anchors.ts";
import { documentationOf } from "./documentation.ts";
import { nameIn } from "../../sources/resource-files.ts";

export type Found = Resource | Page | Category;

/** A page's text, or a source's contents. */
type Contents = string | { size: number; text(): string };

type SealedBody = { about: Omit<Body, "text">; contents: Sealed<Contents> };

export type Searchable = { head: Head; bodies: SealedBody[]; boost: number };

/** Only what a page would show is searched. */
function limitOf(kind: Body["kind"]): number {
  return kind === "code" ? LIMITS.listingBytes : LIMITS.textBytes;
}

export function withText(about: SealedBody["about"], contents: Contents): Body {
  if (typeof contents === "string") return { ...about, text: contents };
  return { ...about, text: contents.size > limitOf(about.kind) ? "" : contents.text() };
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

function proseOf(document: Document | undefined): SealedBody[] {
  return document ? [{ about: { kind: "prose", pieces: 1 }, contents: document.body }] : [];
}

function codeOf(site: Site, resource: Resource, file: Entry): SealedBody[] {
  const { path, code, contents, roughSize } = file;
  const kind = isNotebook(path) ? "notebook" : "code";
  if (!code || code.binary || roughSize > limitOf(kind)) return [];
  const name = file === resource.main ? undefined : nameIn(resource, file);
  const anchor = linePrefix(resource, file);
  // A large notebook is mostly saved output.
  const pieces = piecesIn(kind === "code" ? roughSize : Math.min(roughSize, 65_536));
  return [
    {
      about: {
        kind,
        pieces,
        language: code.language,
        name,
        anchor: site.sourcePages && kind === "code" ? anchor : undefined,
      },
      contents,
    },
  ];
}

function bodiesOf(site: Site, item: Found): SealedBody[] {
  if (!("fields" in item)) return proseOf("intro" in item ? item.intro : item.document);
  const sources = item.settings.searchCode ? item.files.filter((file) => !item.multiFile || file !== item.main) : [];
  return [...proseOf(item.readme), ...sources.flatMap((file) => codeOf(site, item, file))];
}

/** What an item's score is multiplied by. Where there is code, that is what most visitors want. */
function boostOf(site: Site, item: Found): number {
  if ("fields" in item || site.resources.length === 0) return 1;
  return "intro" in item ? 0.7 : 0.8;
}

/** The text of a page that documents a script counts as the script's, and a quote from it leads to that page. */
export function entriesOf(site: Site): (Searchable & { item: Found })[] {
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
        bodiesOf(site, page).map((body) => ({ ...body, about: { ...body.about, url: encodePath(page.output) } })),
      );
      return {
        item,
        head: { ...head, fields: [head.fields, ...said].join(" ") },
        bodies: [...bodiesOf(site, item), ...texts],
        boost: boostOf(site, item),
      };
    });
}
