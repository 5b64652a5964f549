// Classifies header fields: a fact that helps to choose, documentation, or "plumbing", which is meant for a tool.

import { memoize } from "../../core/collections.ts";
import { type Field, labelOf, type Meaning, meaningOfField } from "../../parse/code/header/field.ts";

export type ManualRole = "about" | "usage" | "parameters" | "examples" | "remarks";

/** A `record` is bookkeeping, such as a copyright or a date. */
export type FieldRole = ManualRole | "fact" | "record" | "plumbing";

const ROLES: [FieldRole, RegExp][] = [
  ["about", /^(?:details|long description)$/],
  ["usage", /^(?:usages?|syntax|execution|invocation|how to (?:use|run)|aufruf|verwendung|utilisation)$/],
  ["parameters", /^(?:(?:param(?:eter)?|arg(?:ument)?|option|flag|switche?)(?:s|\d*)|parameter .*|var)$/],
  ["examples", /^(?:(?:usage )?examples?(?: usage| \d+)?|beispiele?|exemples?)$/],
  ["remarks", /^(?:inputs?|outputs?|returns?|notes|remarks)$/],
  [
    "plumbing",
    /^(?:file ?(?:name)?|(?:addto|in|def)group|guid|uuid|id|namespace|module|target(?:engine)?|grant|match|run at|noframes|(?:update|download|icon) ?ur[il]|icon\w*|image|thumbnail|screenshot|preview|schema ?version|encoding|coding)$/,
  ],
  [
    "record",
    /^(?:copyright|e ?mail|contact|author ?(?:url|uri|github)|.*\b(?:date|modified|updated|history|change ?log)\b.*)$/,
  ],
];

export function plainKey(key: string): string {
  return labelOf(key)
    .toLowerCase()
    .replace(/[\s_.-]+/g, " ");
}

function roleOfMeaning(meaning: Meaning): FieldRole {
  if (meaning === "description") return "about";
  if (meaning === "license" || meaning === "date" || meaning === "title") return "record";
  return meaning === "image" ? "plumbing" : "fact";
}

const roleOfKey = memoize((key: string): FieldRole => {
  const plain = plainKey(key);
  // A key that names its tool, such as `raycast.mode`, is addressed to that tool.
  return ROLES.find(([, keys]) => keys.test(plain))?.[0] ?? (labelOf(key) === key ? "fact" : "plumbing");
});

export function roleOf(field: Field): FieldRole {
  const meaning = meaningOfField(field);
  return meaning ? roleOfMeaning(meaning) : roleOfKey(field.key);
}
