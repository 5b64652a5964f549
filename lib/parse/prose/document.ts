// A README or a page: its metadata, its settings and its text.

import { distinct, isRecord } from "../../core/collections.ts";
import { folderOf } from "../../core/paths.ts";
import { error, type Problem, warning } from "../../core/problem.ts";
import { derived, type Sealed, sealedText, sealOf, unsealed } from "../../core/sealed.ts";
import { lineAt, splitList } from "../../core/text.ts";
import { type Data, type DataMap, lineOfKey } from "../../core/yaml.ts";
import { validate } from "../../settings/layer.ts";
import { type Layer, SCOPED_KEYS, SHARED_KEYS } from "../../settings/schema.ts";
import { authorsIn } from "./authors.ts";
import { type Moment, parseDate } from "./dates.ts";
import { PAGE_KEYS } from "./front-matter/mod.ts";
import { parseMarkdown, treeOf } from "./markdown/tree.ts";
import { type Outline, outlineOf } from "./outline.ts";
import type { PageFormat } from "./page-format.ts";
import { doubtOnZone } from "./zones.ts";

export type DocumentSource = {
  path: string;
  /** `converted` is another format that pandoc has turned into its own Markdown. */
  format: "markdown" | "html" | "converted";
  data: DataMap;
  /** The text that the metadata came from. */
  head: string;
  body: string;
  /** Set if the body does not start right after the head. */
  bodyLine?: number;
};

export type Document = Pick<DocumentSource, "path" | "format"> & {
  body: Sealed<string>;
  /** The file's original text, even if `body` was converted or edited. */
  source: Sealed<DocumentSource>;
  /** Set for a page in a feature's format: the text that `body` was converted from. */
  written?: { format: PageFormat; text: Sealed<string> };
  /** The line of the file on which the body starts. */
  bodyLine: number;
  outline: Outline;
  title: string | undefined;
  description: string | undefined;
  date: Moment | undefined;
  updated: Moment | undefined;
  /** Where `author` is a list or a map. */
  authors: DataMap[] | undefined;
  tags: string[];
  order: number | undefined;
  image: string | undefined;
  slug: string | undefined;
  /** False takes the README's folder out of the index. */
  category: boolean;
  layer: Layer;
  /** Set where the home page shows another folder's README, which has a page of its own too. */
  isBorrowed?: boolean;
  /** What each feature's `inspect` hook found in it, by the feature's name. */
  found?: Record<string, unknown>;
  /** The keys that mean nothing to codeshelf. */
  extra: DataMap;
};

function textOf(value: Data): string | undefined {
  if (Array.isArray(value)) return value.flatMap((each: Data) => textOf(each) ?? []).join(", ");
  if (isRecord(value)) return textOf((value as DataMap)["name"] ?? (value as DataMap)["path"]);
  return value === undefined || value === null ? undefined : String(value as string | number | boolean).trim();
}

function listOf(value: Data): string[] {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value.map((each: Data) => textOf(each) ?? "").filter(Boolean);
  return splitList(textOf(value)?.replace(/^\[(.*)\]$/, "$1") ?? "").map((item) =>
    item.replace(/^(["'])(.*)\1$/, "$2"),
  );
}

function isSetting([key, value]: [string, Data]): boolean {
  if (!SHARED_KEYS.includes(key)) return SCOPED_KEYS.includes(key.replace(/\+$/, ""));
  return typeof value !== "object" && /^(?:true|false|yes|no|on|off)$/i.test(String(value));
}

function settingsIn({ data, path, head }: DocumentSource, problems: Problem[]): Layer {
  const given = Object.entries(data).filter(isSetting);
  const author = textOf(data["author"]);
  const tocDepth = /^[1-6]$/.exec(textOf(data["toc-depth"]) ?? "")?.[0];
  const plain: Layer = {
    ...(author && { author }),
    ...(tocDepth && { tocDepth: Number(tocDepth) }),
    ...(data["published"] === false && { draft: true }),
  };
  const others = given.filter(([key]) => key !== "author");
  if (others.length === 0) return plain;
  const checked = validate(Object.fromEntries(others), { path, text: head, folder: folderOf(path), siteWide: false });
  for (const { keys, isOutside, line, message } of checked.faults) {
    // Another generator may use one of our keys differently, so that is a warning. An invalid `draft` is an error, lest
    // the page be published.
    const fatal = keys[0] === "draft" || isOutside;
    problems.push((fatal ? error : warning)("front-matter", path, line, message));
  }
  return { ...plain, ...checked.layer };
}

/** `knownOutline` looks up a cached outline by the hash of a Markdown body. */
export function parseDocument(
  source: DocumentSource,
  knownOutline?: (hash: string) => Outline | undefined,
): { document: Document; problems: Problem[] } {
  const { path, format, data, head, body } = source;
  const problems: Problem[] = [];
  const dateAt = (key: string): Moment | undefined => {
    const written = textOf(data[key]);
    const parsed = written ? parseDate(written) : undefined;
    if (!written || !parsed) return undefined;
    const fault = "day" in parsed ? doubtOnZone(written) : parsed.fault;
    if (fault) problems.push(warning("bad-date", path, lineOfKey(head, [head.includes(key) ? key : written]), fault));
    return "day" in parsed ? parsed : undefined;
  };
  const order = data["order"] === undefined ? undefined : Number(textOf(data["order"]));
  if (Number.isNaN(order))
    problems.push(warning("front-matter", path, lineOfKey(head, ["order"]), '"order" must be a number'));
  const isExtra = ([key, value]: [string, Data]): boolean =>
    key === "category" ? typeof value !== "boolean" : !PAGE_KEYS.includes(key) && !isSetting([key, value]);
  const sealedBody = sealedText(body);
  const document: Document = {
    path,
    format,
    body: sealedBody,
    source: derived(sealedBody, () => source),
    bodyLine: source.bodyLine ?? lineAt(head, head.length),
    outline:
      format === "html"
        ? outlineOf(parseMarkdown(body.replace(/^[ \t]+/gm, "").replace(/<\/p>/gi, "\n\n")))
        : (knownOutline?.(sealOf(sealedBody)) ?? outlineOf(unsealed(treeOf(sealedBody)))),
    title: textOf(data["title"]) || undefined,
    description: textOf(data["description"]),
    date: dateAt("date"),
    updated: dateAt("updated"),
    authors: authorsIn(data["author"]),
    tags: distinct([...listOf(data["tags"]), ...listOf(data["keywords"])]),
    order: Number.isNaN(order) ? undefined : order,
    image: textOf(data["image"]),
    slug: textOf(data["slug"]),
    category: !/^(?:false|no|off)$/i.test(textOf(data["category"]) ?? ""),
    layer: settingsIn(source, problems),
    extra: Object.fromEntries(Object.entries(data).filter(isExtra)),
  };
  return { document, problems };
}

export function parseInFormat(source: DocumentSource, format: PageFormat): ReturnType<typeof parseDocument> {
  const { document, problems } = parseDocument({ ...source, body: format.toMarkdown(source.body) });
  const text = sealedText(source.body);
  return { document: { ...document, written: { format, text }, source: derived(text, () => source) }, problems };
}
