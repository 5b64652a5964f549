// pandoc's `nocite`: works for the bibliography that the text does not cite.

import type { Data } from "../core/yaml.ts";

/** `@key`, `@{any key}` or `@*`. Inner punctuation belongs to a key, as in pandoc. */
const CITATION = /@(?:\{([^\s{}]+)\}|(\*|[\p{L}\p{N}_]+(?:[:.#$%&+?<>~/-]+[\p{L}\p{N}_]+)*))/gu;

/** Markdown with only the citation keys. Nothing else of the value is kept, since this reaches pandoc unescaped. */
export function nociteOf(value: Data): string | undefined {
  const texts = [value].flat().filter((each) => typeof each === "string");
  const keys = texts.flatMap((text) =>
    text.includes("@")
      ? [...text.matchAll(CITATION)].map(([, braced, plain]) => braced ?? plain)
      : (text.match(/[^\s,;{}[\]]+/g) ?? []),
  );
  return keys.length > 0 ? `[${keys.map((key) => (key === "*" ? "@*" : `@{${key}}`)).join("; ")}]` : undefined;
}
