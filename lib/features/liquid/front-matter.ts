// Which values of a page's front matter are Liquid.

import { isRecord, mapValues } from "../../core/collections.ts";
import type { Data, DataMap } from "../../core/yaml.ts";
import type { Document } from "../../parse/prose/document.ts";
import type { Layer } from "../../settings/schema.ts";

export const HAS_TAGS = /\{[{%]/;

/** The keys that may hold Liquid. Dates, `draft` and file names may not, as they are needed before pages are expanded. */
const PAGE_VALUES = ["title", "description", "author", "tags", "keywords", "image", "slug"];
export const HTML_SETTINGS = ["head", "foot"] as const;
const TEXT_SETTINGS = [...HTML_SETTINGS, "permalink", "author", "variables"] as const;

function withTexts(value: Data, change: (text: string) => string): Data {
  if (typeof value === "string") return HAS_TAGS.test(value) ? change(value) : value;
  if (Array.isArray(value)) return value.map((each: Data) => withTexts(each, change));
  return isRecord(value) ? mapValues(value as DataMap, (each) => withTexts(each, change)) : value;
}

/** Changes each text that holds a tag. `key` is the outermost one above it. */
export function withEachText(
  document: Document,
  data: DataMap,
  change: (text: string, key: string) => string,
): DataMap {
  const keys = new Set([
    ...PAGE_VALUES,
    ...TEXT_SETTINGS.filter((key) => key in document.layer),
    ...Object.keys(document.extra),
  ]);
  const entries = Object.entries(data).map(([key, value]): [string, Data] => [
    key,
    keys.has(key) ? withTexts(value, (text) => change(text, key)) : value,
  ]);
  return Object.fromEntries(entries);
}

/** A setting that `trust: owner` refused is not in `vetted`, and is not brought back. */
export function withExpandedSettings(vetted: Layer, expanded: Layer): Layer {
  const keys = TEXT_SETTINGS.filter((key) => key in vetted);
  return { ...vetted, ...Object.fromEntries(keys.map((key) => [key, expanded[key]])) };
}
