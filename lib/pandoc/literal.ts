// pandoc reads every string in a metadata file as Markdown. This writes the user's text so that
// it comes out as typed, and safe in an attribute: `a*"` becomes a&#42;`&quot;`{=html}.

import { asEntity } from "../core/text.ts";
import type { Data, DataMap } from "../core/yaml.ts";
import { type Escaping, SLOT } from "../plan/types.ts";

// Dots and hyphens inside words and paths are harmless, which keeps links readable.
const SPECIAL = /(?!\.\.\/|[.-][\p{L}\p{N}/])[^\p{L}\p{N}/, ]|^ | $| (?= )|(?<= ) /gu;
// eslint-disable-next-line no-control-regex -- these are the characters that HTML and XML forbid
const UNWRITABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff\p{Cs}]/gu;

const ESCAPES: Partial<Record<Escaping, (text: string) => string>> = {
  json: (text) => JSON.stringify(text).slice(1, -1),
  // A spreadsheet would run a cell that starts like a formula, so it gets a leading `'`. Numbers are exempt.
  csv: (text) => text.replaceAll('"', '""').replace(/^(?![+-]\d+(?:\.\d+)?$)(?=\s*[=+@-])/, "'"),
};

function raw(html: string): string {
  return `\`${html}\`{=html}`;
}

/** pandoc writes quotes back unescaped and folds white space, so those go as raw HTML. */
function encodeChar(char: string): string {
  if (char === '"') return raw("&quot;");
  return /['\t\n\r ]/.test(char) ? raw(asEntity(char)) : asEntity(char);
}

function literal(text: string): string {
  if (!/[^a-zA-Z\d/,. -]|[.-](?![a-zA-Z\d/])|^ | $| {2}/.test(text)) return text;
  const encoded = text.replace(UNWRITABLE, "\ufffd").replace(SPECIAL, encodeChar);
  // pandoc may normalise Unicode, which changes a few letters.
  return encoded === encoded.normalize() ? encoded : encoded.replace(/[^\0-\x7f]/gu, asEntity);
}

const HTML_SPECIAL = /[&<>"'\t\n\r]|^ | $| (?= )|(?<= ) /g;
const NAMED_ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** What pandoc makes of `literal(text)`. */
export function htmlOf(text: string): string {
  if (!/[^ !#-%(-;=?-~]|^ | $| {2}/.test(text)) return text;
  return text.replace(UNWRITABLE, "\ufffd").replace(HTML_SPECIAL, (char) => NAMED_ENTITIES[char] ?? asEntity(char));
}

/** For text in an output that is not markup, such as a string in JSON. */
export function escapeFor(escaping: Escaping, text: string): string {
  return ESCAPES[escaping]?.(text) ?? text;
}

export const SLOT_MARK = /<!--slot (\w+)-->/g;

export function slotMarkOf(value: object): string | undefined {
  return SLOT in value ? `<!--slot ${String(value[SLOT])}-->` : undefined;
}

/** Empty lists and maps are both omitted: Lua cannot tell them apart, and a template treats an empty map as true. */
export function isEmpty(value: Data): boolean {
  if (typeof value !== "object" || value === null) return value === undefined || value === null;
  if (Array.isArray(value)) return value.length === 0;
  for (const key in value) if (isWritten(value as DataMap, key)) return false;
  return !(SLOT in value);
}

/** pandoc drops keys that end in `_`. */
export function isWritten(map: DataMap, key: string): boolean {
  return !isEmpty(map[key]) && !key.endsWith("_");
}

/** pandoc prints a key unescaped. */
export function quotedKey(key: string): string {
  return `"${/^\w+$/.test(key) ? key : key.replace(/[^\p{L}\p{N}_ .-]/gu, asEntity)}"`;
}

function toJson(value: Data, escaping: Escaping): string {
  if (typeof value === "boolean") return String(value);
  if (typeof value !== "object" || value === null) return `"${literal(escapeFor(escaping, String(value)))}"`;
  const mark = slotMarkOf(value);
  if (mark) return `"${raw(mark)}"`;
  if (!Array.isArray(value)) return metadataJson(value as DataMap, escaping);
  return `[${value.map((item: Data) => (isEmpty(item) ? '""' : toJson(item, escaping))).join(",")}]`;
}

export function metadataJson(map: DataMap, escaping: Escaping): string {
  const keys = Object.keys(map).filter((key) => isWritten(map, key));
  return `{${keys.map((key) => `${quotedKey(key)}:${toJson(map[key], escaping)}`).join(",")}}`;
}
