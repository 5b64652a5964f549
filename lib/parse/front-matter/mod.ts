// Finds a page's metadata, in whichever generator's form it is written.

import { ownValue } from "../../core/collections.ts";
import type { DataFault, DataMap } from "../../core/yaml.ts";
import { SCOPED_KEYS, type Settings } from "../../settings/schema.ts";
import { readComments } from "./comments.ts";
import type { FormReader, FrontMatter } from "./form.ts";
import { readJson } from "./json.ts";
import { readAssignments, readAtMeta, readFourLines, readHeaderBlock, readMetaPrefix, readPluses } from "./lines.ts";
import { readYaml } from "./yaml.ts";

export const PAGE_KEYS = [
  "title",
  "description",
  "date",
  "updated",
  "tags",
  "keywords",
  "order",
  "image",
  "category",
  "slug",
];

const SPELLINGS: Record<string, string> = {
  ...Object.fromEntries([...PAGE_KEYS, ...SCOPED_KEYS].map((key) => [key.toLowerCase(), key])),
  publishedon: "date",
  pubdate: "date",
  lastmod: "updated",
  modified: "updated",
  lang: "language",
  authors: "author",
};

const FENCED: FormReader[] = [readYaml, readJson, readPluses];
const UNFENCED: FormReader[] = [readAtMeta, readMetaPrefix, readHeaderBlock, readComments];

function firstReading(readers: FormReader[], text: string): ReturnType<FormReader> {
  for (const read of readers) {
    const found = read(text);
    if (found) return found;
  }
  return undefined;
}

function withOurSpelling(data: DataMap): DataMap {
  const given = Object.entries(data).filter(([, value]) => value !== null && value !== undefined && value !== "");
  return Object.fromEntries(given.map(([key, value]) => [ownValue(SPELLINGS, key.toLowerCase()) ?? key, value]));
}

/** `sidecar` is the text of the page's `.cfg` file, which the page's own metadata overrides. */
export function readFrontMatter(text: string, form: Settings["frontMatter"], sidecar = ""): FrontMatter | DataFault {
  const found = firstReading(FENCED, text) ?? (form === "lines" ? readFourLines(text) : firstReading(UNFENCED, text));
  if (found && "fault" in found) return found;
  return { data: withOurSpelling({ ...readAssignments(sidecar), ...found?.data }), length: found?.length ?? 0 };
}
