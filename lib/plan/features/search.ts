// The search page and its data. The data is in classic scripts, as browsers refuse `fetch` on file://.
// The pages' text is apart from the rest and in several files, so that an edit rewrites only one.

import { chunked } from "../../core/collections.ts";
import { OWN_FOLDER } from "../../core/names.ts";
import { encodePath, nameOf } from "../../core/paths.ts";
import { derived, together } from "../../core/sealed.ts";
import { shorten } from "../../core/text.ts";
import type { Category, Page, Resource } from "../../model/types.ts";
import type { Document } from "../../parse/document.ts";
import { withoutComments } from "../../parse/outline.ts";
import type { Context } from "../context.ts";
import { planSitePage } from "../site-page.ts";
import { type Output, plannedText } from "../types.ts";
import { facetsOf } from "./search-facets.ts";

const DESCRIPTION_LENGTH = 240;
const TEXT_PER_DOCUMENT = 50_000;
const DOCUMENTS_PER_FILE = 200;

type Found = Resource | Page | Category;

function documentOf(item: Found): Document | undefined {
  return "fields" in item ? item.readme : "intro" in item ? item.intro : item.document;
}

function proseOf(body: string): string {
  return withoutComments(body.slice(0, TEXT_PER_DOCUMENT)).replace(/\]\([^)\n]*\)|<\/?[a-z][^<>\n]*>/g, " ");
}

function keywordsOf(item: Resource | Page): string[] {
  if (!("fields" in item)) return item.tags;
  return [
    item.description.length > DESCRIPTION_LENGTH ? item.description : "",
    ...item.fields.map((field) => field.value).filter((value) => value !== item.description),
    ...(item.multiFile ? item.files.map((file) => nameOf(file.path)) : []),
  ];
}

/** assets/globals.d.ts has the types that the browser reads this as. */
function dataScript(context: Context, items: Found[], textFiles: string[]): string {
  const facets = facetsOf(context);
  const data = {
    facets: facets.map(({ key, label, names }) => ({ key, label, names })),
    items: items.map((item) => [
      item.title,
      encodePath(item.output),
      shorten(item.description, DESCRIPTION_LENGTH),
      item.path,
      "intro" in item ? "" : keywordsOf(item).join(" ").trim(),
      "intro" in item ? [] : facets.map((facet) => facet.of(item)),
    ]),
    textFiles,
    texts: [],
  };
  return `window.codeshelfSearchData = ${JSON.stringify(data)};\n`;
}

function planTextFile(documents: [path: string, Document][], at: number): Output {
  const script = derived(together(documents.map(([, { body }]) => body)), (bodies) => {
    const lines = bodies.map((body, index) => JSON.stringify([documents[index]?.[0], proseOf(body)]));
    return `window.codeshelfSearchData.texts.push(\n${lines.join(",\n")}\n);\n`;
  });
  return plannedText(`${OWN_FOLDER}/search-text-${at + 1}.js`, script);
}

export function planSearch(context: Context): Output[] {
  const { site, generated } = context;
  const items = [
    ...site.resources,
    ...site.pages.filter((page) => page.listed),
    ...[...site.categories.values()].filter((category) => category.settings.index),
  ];
  const documents = items.flatMap((item): [string, Document][] => {
    const document = documentOf(item);
    return document ? [[item.path, document]] : [];
  });
  const textFiles = chunked(documents, DOCUMENTS_PER_FILE).map(planTextFile);
  const names = textFiles.map(({ path }) => nameOf(path));
  return [
    planSitePage(context, { path: generated.search, kind: "search", template: "search.html", noindex: true }),
    plannedText(`${OWN_FOLDER}/search-data.js`, () => dataScript(context, items, names)),
    ...textFiles,
  ];
}
