// YAML in which only booleans and null are special, so `1.10`, `007` and dates stay as typed.

import { boolCoreTag, FAILSAFE_SCHEMA, loadAll, mergeTag, nullCoreTag, YAMLException } from "js-yaml";
import { LIMITS } from "./limits.ts";
import { escapeRegExp, lineAt } from "./text.ts";
import { messageOf } from "./problem.ts";
import { adviceOn } from "./yaml-advice.ts";

export type Data = string | number | boolean | null | undefined | readonly Data[] | DataMap;
export type DataMap = { readonly [key: string]: Data };
export type DataFault = { fault: string; line: number };

const SCHEMA = FAILSAFE_SCHEMA.withTags(nullCoreTag, boolCoreTag, mergeTag);

/** Walks the data with its aliases expanded, to refuse a "billion laughs" document before anything else reads it. */
export function exceedsLimits(data: unknown): string | undefined {
  let values = 0;
  let characters = 0;
  const fits = (value: unknown, depth: number): boolean => {
    if (typeof value === "string") characters += value.length;
    if (++values > LIMITS.dataValues || characters > LIMITS.dataCharacters || depth > LIMITS.dataDepth) return false;
    return typeof value !== "object" || value === null || Object.values(value).every((each) => fits(each, depth + 1));
  };
  if (fits(data, 0)) return undefined;
  return `the data, with aliases expanded, passes the limit of ${LIMITS.dataValues} values, ${LIMITS.dataDepth} levels or 5 MB; make it smaller`;
}

export function parseYaml(text: string): { data: Data } | DataFault {
  try {
    // Text pasted from a web page often has a no-break space after its key.
    const documents = loadAll(text.replace(/^([ \w-]+:)\u00a0/gm, "$1 "), { schema: SCHEMA }).filter(
      (document) => document !== null,
    );
    if (documents.length > 1)
      return { fault: "this holds several YAML documents; remove the --- between them", line: 1 };
    const fault = exceedsLimits(documents[0]);
    return fault ? { fault, line: 1 } : { data: documents[0] as Data };
  } catch (thrown) {
    const known = thrown instanceof YAMLException;
    const reason = known ? thrown.reason : messageOf(thrown);
    const line = (known ? (thrown.mark?.line ?? 0) : 0) + 1;
    return { fault: `invalid YAML (${reason}); ${adviceOn(reason, text, line)}`, line };
  }
}

/** The line of a nested key, found by searching for each part of its path in turn. */
export function lineOfKey(text: string, keys: readonly PropertyKey[]): number {
  let offset = 0;
  for (const key of keys) {
    if (typeof key !== "string") continue;
    const name = `["']?${escapeRegExp(key)}(?![\\w-])`;
    const rest = text.slice(offset);
    const leading = offset === 0 ? rest.search(new RegExp(`^${name}`, "im")) : -1;
    const found = leading >= 0 ? leading : rest.search(new RegExp(`(?<!\\w)${name}`, "i"));
    offset += Math.max(0, found);
  }
  return lineAt(text, offset);
}
