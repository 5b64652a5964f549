// What the readers of the metadata forms share.

import type { Data, DataFault, DataMap } from "../../../core/yaml.ts";

/** Metadata, and the number of characters it takes at the top of the file. */
export type FrontMatter = {
  data: DataMap;
  length: number;
  /** A mistake that did not stop the data from being read. */ doubt?: DataFault;
};

/** Gives undefined when the text is not in its form. */
export type FormReader = (text: string) => FrontMatter | DataFault | undefined;

/** A value from a form with no types: only booleans and surrounding quotes are special. */
export function looseValue(written: string): Data {
  const text = written.trim();
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return /^"[^"]*"$|^'[^']*'$/.test(text) ? text.slice(1, -1) : text;
}

/** The run of lines at the top that match `pattern`, whose groups are the key and the value. */
export function leadingPairs(text: string, pattern: RegExp, mayHaveGaps = false): FrontMatter | undefined {
  const pairs: [string, Data][] = [];
  let length = /^\n*/.exec(text)?.[0].length ?? 0;
  let taken = 0;
  while (length < text.length) {
    const end = text.indexOf("\n", length);
    const line = text.slice(length, end === -1 ? undefined : end);
    const [, key, value = ""] = pattern.exec(line) ?? [];
    if (!key && !(mayHaveGaps && line.trim() === "")) break;
    length += line.length + 1;
    if (!key) continue;
    pairs.push([key, looseValue(value)]);
    taken = Math.min(length, text.length);
  }
  return pairs.length > 0 ? { data: Object.fromEntries(pairs), length: taken } : undefined;
}

/** `tags: red green`, where no comma says otherwise. */
export function withSpacedTags(data: DataMap): DataMap {
  const { tags } = data;
  return typeof tags === "string" && !/[,;[]/.test(tags) ? { ...data, tags: tags.split(/\s+/) } : data;
}
