// Finds a page's metadata, in whichever generator's form it is written.

import type { DataFault, DataMap } from "../../core/yaml.ts";
import { SCOPED_KEYS, type Settings } from "../../settings/schema.ts";
import { readComments } from "./comments.ts";
import type { FormReader, FrontMatter } from "./form.ts";
import { readJson } from "./json.ts";
import { readAssignments, readAtMeta, readFourLines, readHeaderBlock, readMetaPrefix } from "./lines.ts";
import { readToml } from "./toml.ts";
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

const SPELLINGS = new Map([
  ...[...PAGE_KEYS, ...SCOPED_KEYS].map((key) => [key.toLowerCase(), key] as const),
  ["publishedon", "date"],
  ["pubdate", "date"],
  ["lastmod", "updated"],
  ["modified", "updated"],
  ["lang", "language"],
  ["authors", "author"],
]);

const FENCED: FormReader[] = [readYaml, readJson, readToml];
const UNFENCED: FormReader[] = [readAtMeta, readMetaPrefix, readHeaderBlock, readComments];

function firstReading(readers: FormReader[], text: string): ReturnType<FormReader> {
  for (const read of readers) {
    const found = read(text);
    if (found) return found;
  }
  return undefined;
}

function withOurSpelling(data: DataMap): DataMap {
  const isGiven = (key: string): boolean => (data[key] ?? "") !== "";
  const spelled = (key: string): string => SPELLINGS.get(key.toLowerCase()) ?? key;
  const keys = Object.keys(data);
  if (keys.every((key) => isGiven(key) && spelled(key) === key)) return data;
  return Object.fromEntries(keys.filter(isGiven).map((key) => [spelled(key), data[key]]));
}

/** `sidecar` is the text of the page's `.cfg` file, which the page's own metadata overrides. */
export function readFrontMatter(text: string, form: Settings["frontMatter"], sidecar = ""): FrontMatter | DataFault {
  const found = firstReading(FENCED, text) ?? (form === "lines" ? readFourLines(text) : firstReading(UNFENCED, text));
  if (found && "fault" in found) return found;
  const own = found?.data ?? {};
  return {
    ...found,
    data: withOurSpelling(sidecar ? { ...readAssignments(sidecar), ...own } : own),
    length: found?.length ?? 0,
  };
}
