// pandoc reads every string in a metadata file as Markdown. This writes the user's text so that
// it comes out as typed, and safe in an attribute: `a*"` becomes a&#42;`&quot;`{=html}.
// batch.lua undoes exactly this encoding.

import type { Data, DataMap } from "../core/yaml.ts";
import { type Escaping, SLOT } from "../plan/types.ts";

// Dots and hyphens inside words and paths are harmless, which keeps links readable.
const SPECIAL = /(?!\.\.\/|[.-][\p{L}\p{N}/])[^\p{L}\p{N}/, ]|^ | $| (?= )|(?<= ) /gu;
// eslint-disable-next-line no-control-regex -- these are the characters that HTML and XML forbid
const UNWRITABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff\p{Cs}]/gu;

const ESCAPES: Partial<Record<Escaping, (text: string) => string>> = {
  json: (text) => JSON.stringify(text).slice(1, -1),
  csv: (text) => text.replaceAll('"', '""'),
};

function entity(char: string): string {
  return `&#${char.codePointAt(0)};`;
}

function raw(html: string): string {
  return `\`${html}\`{=html}`;
}

/** pandoc writes quotes back unescaped and folds white space, so those go as raw HTML. */
function encodeChar(char: string): string {
  if (char === '"') return raw("&quot;");
  return /['\t\n\r ]/.test(char) ? raw(entity(char)) : entity(char);
}

export function literal(text: string): string {
  if (/^(?:[a-zA-Z\d/]| (?=[a-zA-Z\d])(?<=\w )|[.-](?=[a-zA-Z\d/])|\.\.\/)*$/.test(text.length < 2000 ? text : "!"))
    return text;
  const encoded = text.replace(UNWRITABLE, "\ufffd").replace(SPECIAL, encodeChar);
  // pandoc may normalise Unicode, which changes a few letters.
  return encoded === encoded.normalize() ? encoded : encoded.replace(/[^\0-\x7f]/gu, entity);
}

/** For text in an output that is not markup, such as a string in JSON. */
export function escapeFor(escaping: Escaping, text: string): string {
  return ESCAPES[escaping]?.(text) ?? text;
}

export const SLOT_MARK = /<!--slot (\w+)-->/g;

const encodedObjects: Record<Escaping, WeakMap<object, string>> = {
  html: new WeakMap(),
  xml: new WeakMap(),
  json: new WeakMap(),
  csv: new WeakMap(),
  plain: new WeakMap(),
};

function toJson(value: Data, escaping: Escaping, depth: number): string {
  if (typeof value === "boolean") return String(value);
  if (typeof value !== "object" || value === null) return `"${literal(escapeFor(escaping, String(value ?? "")))}"`;
  if (SLOT in value) return `"${raw(`<!--slot ${String(value[SLOT])}-->`)}"`;
  // Pages share their top-level objects, such as the sidebar.
  let json = depth === 1 ? encodedObjects[escaping].get(value) : undefined;
  if (json !== undefined) return json;
  const parts: string[] = [];
  if (Array.isArray(value)) for (const item of value as Data[]) parts.push(toJson(item, escaping, depth + 1));
  else {
    for (const [key, item] of Object.entries(value as DataMap)) {
      // pandoc drops keys that end in `_`, and prints the others unescaped.
      if (item === undefined || item === null || key.endsWith("_")) continue;
      parts.push(
        `"${/^\w+$/.test(key) ? key : key.replace(/[^\p{L}\p{N}_ .-]/gu, entity)}":${toJson(item, escaping, depth + 1)}`,
      );
    }
  }
  json = Array.isArray(value) ? `[${parts.join(",")}]` : `{${parts.join(",")}}`;
  if (depth === 1) encodedObjects[escaping].set(value, json);
  return json;
}

/** The text of a page's metadata file. Its strings hold no `"`, `:`, `\` or square bracket. */
export function metadataFile(metadata: DataMap, escaping: Escaping): string {
  return toJson(metadata, escaping, 0);
}
