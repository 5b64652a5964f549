// The forms that give one key to a line.

import type { DataMap } from "../../../core/yaml.ts";
import { type FormReader, type FrontMatter, leadingPairs, looseValue, withSpacedTags } from "./form.ts";

/** `@meta title Hello` */
export const readAtMeta: FormReader = (text) => leadingPairs(text, /^@meta[ \t]+([\w-]+):?(.*)$/, true);

/** `meta-title: Hello` */
export const readMetaPrefix: FormReader = (text) => {
  const found = leadingPairs(text, /^meta-([\w-]+)[ \t]*:(.*)$/i, true);
  return found && { ...found, data: withSpacedTags(found.data) };
};

/** `mood: glad` up to an empty line, whatever the keys. */
export function readAnyBlock(text: string): FrontMatter | undefined {
  const found = leadingPairs(text, /^([a-z][\w-]*)[ \t]*:(?!\/\/)(.*)$/i);
  return found && /^[ \t]*(?:\n|$)/.test(text.slice(found.length)) ? found : undefined;
}

/** Such a block with a title or a date. Without one it may be prose. */
export const readHeaderBlock: FormReader = (text) => {
  const found = readAnyBlock(text);
  if (!found) return undefined;
  const named = Object.entries(found.data).some(
    ([key, value]) => /^title$/i.test(key) || (/^date$/i.test(key) && typeof value === "string" && /\d{4}/.test(value)),
  );
  return named ? found : undefined;
};

/** `title = Hello`, the lines of a sidecar file. */
export function readAssignments(text: string): DataMap {
  const pairs = [...text.matchAll(/^[ \t]*([\w-]+)[ \t]*=(.*)$/gm)];
  return Object.fromEntries(pairs.map(([, key = "", value = ""]) => [key, looseValue(value)]));
}

/** Title, description, keywords and date, one to a line. */
export function readFourLines(text: string): FrontMatter {
  const lines = text.split("\n", 4);
  const [title, description, keywords, date] = lines.map((line) => line.trim());
  return { data: { title, description, keywords, date }, length: Math.min(text.length, lines.join("\n").length + 1) };
}
