// `#include "name"` in the C family.

import { type Include, lineCounter } from "./include.ts";

export function cIncludes(source: string): Include[] {
  const lineAt = lineCounter(source);
  // A comment is matched too, so that an include inside one is passed over.
  return [
    ...source.matchAll(
      /\/\*[^]*?(?:\*\/|$(?![^]))|\/\/.*|"[^"\n]*"|^[ \t]*#[ \t]*(?:include|import)[ \t]*"([^"\n]+)"/gm,
    ),
  ].flatMap((match) =>
    match[1]
      ? { target: match[1].replaceAll("\\", "/"), line: lineAt(match.index), written: match[1], searched: "anywhere" }
      : [],
  );
}
