// Finds a page's metadata, in whichever generator's form it is written.

import { lineAt } from "../../../core/text.ts";
import type { DataFault, DataMap } from "../../../core/yaml.ts";
import { PAGE_ONLY_KEYS } from "../../../settings/page-values.ts";
import { SCOPED_KEYS, type Settings } from "../../../settings/schema.ts";
import { dateOrNothing } from "../dates.ts";
import { linesAnywhere } from "./anywhere.ts";
import { readComments } from "./comments.ts";
import type { FormReader, FrontMatter } from "./form.ts";
import { readJson } from "./json.ts";
import { belowTitle, readKnownKeys } from "./known-keys.ts";
import { readAnyBlock, readAssignments, readAtMeta, readFourLines, readHeaderBlock, readMetaPrefix } from "./lines.ts";
import { mistypedDraftIn } from "./mistyped-draft.ts";
import { readToml } from "./toml.ts";
import { readYaml } from "./yaml.ts";

export const PAGE_KEYS = ["title", "description", ...PAGE_ONLY_KEYS];

const SPELLINGS = new Map([
  ...[...PAGE_KEYS, ...SCOPED_KEYS].map((key) => [key.toLowerCase(), key] as const),
  ["publishedon", "date"],
  ["pubdate", "date"],
  ["lastmod", "updated"],
  ["modified", "updated"],
  ["lang", "language"],
  ["authors", "author"],
]);

const OTHER_DATES = /^(?:publishdate(?:time)?|created)$/i;

const FENCED: FormReader[] = [readYaml, readJson, readToml];
const UNFENCED: FormReader[] = [readAtMeta, readMetaPrefix, readHeaderBlock, readKnownKeys, readComments];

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

/** Sets `date` from another key that holds a valid date. That key stays, for templates. */
function withDateFrom(keys: RegExp, data: DataMap): DataMap {
  if (data["date"] !== undefined) return data;
  const [, date] =
    Object.entries(data).find(([key, value]) => keys.test(key) && typeof value === "string" && dateOrNothing(value)) ??
    [];
  return date ? { ...data, date } : data;
}

function readAsWritten(text: string, form: Settings["frontMatter"], sidecar: string): FrontMatter | DataFault {
  const fenced = firstReading(FENCED, text);
  const unfenced = form === "loose" ? [readAtMeta, readMetaPrefix, readAnyBlock, readComments] : UNFENCED;
  const found = fenced ?? (form === "lines" ? readFourLines(text) : firstReading(unfenced, text));
  if (found && "fault" in found) return found;
  const own = found?.data ?? {};
  return {
    ...found,
    // Note-taking programs add `created` to every page's YAML, so there it does not make a post.
    data: withDateFrom(
      fenced && !sidecar ? /^publishdate$/i : OTHER_DATES,
      withOurSpelling(sidecar ? { ...readAssignments(sidecar), ...own } : own),
    ),
    length: found?.length ?? 0,
  };
}

/** For `frontMatter: none`: all text is the body. A draft still stays one, since publishing cannot be undone. */
function withoutFrontMatter(text: string): FrontMatter {
  const found = readFrontMatter(text, "auto");
  const isDraft =
    "data" in found &&
    (/^(?:true|yes)$/i.test(String(found.data["draft"] as string)) || found.data["published"] === false);
  return { data: isDraft ? { draft: true } : {}, length: 0 };
}

/** `sidecar` is the text of the page's `.cfg` file, which the page's own metadata overrides. */
export function readFrontMatter(text: string, form: Settings["frontMatter"], sidecar = ""): FrontMatter | DataFault {
  if (form === "none") return withoutFrontMatter(text);
  const found = readAsWritten(text, form, sidecar);
  const isSettled = "data" in found && (found.data["draft"] !== undefined || found.data["published"] === false);
  const mistyped = isSettled ? undefined : mistypedDraftIn(text);
  if (!mistyped) return found;
  // The front matter may be valid without that line.
  const rest = "data" in found && found.length > 0 ? found : readAsWritten(mistyped.without, form, sidecar);
  if ("fault" in rest) return rest;
  const doubt = { fault: 'this line is taken to make the page a draft; write "draft: true"', line: mistyped.line };
  return { ...rest, data: { ...rest.data, draft: true }, doubt };
}

export type Split = { data: DataMap; head: string; body: string; bodyLine?: number };

/** Adds the metadata lines below the title. They become empty lines, so that the body keeps its line numbers. */
export function withLinesBelowTitle(split: Split): Split {
  const { data, head, body } = split;
  const { from = 0, readers = [] } = belowTitle(body) ?? {};
  const found = firstReading(readers, body.slice(from));
  if (!found || "fault" in found) return split;
  const to = from + found.length;
  return {
    data: { ...withDateFrom(OTHER_DATES, withOurSpelling(found.data)), ...data },
    head: head + body.slice(0, to),
    body: body.slice(0, from) + body.slice(from, to).replace(/.+/g, "") + body.slice(to),
    bodyLine: lineAt(head, head.length),
  };
}

/** Adds the metadata lines that stand anywhere in the body. Those at the top win. */
export function withLinesAnywhere(split: Split): Split {
  const { data, body } = linesAnywhere(split.body);
  return { ...split, data: { ...withDateFrom(OTHER_DATES, withOurSpelling(data)), ...split.data }, body };
}
