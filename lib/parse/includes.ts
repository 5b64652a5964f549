// The files that PureBasic and C sources include.

import { type Language, PUREBASIC } from "../core/languages.ts";
import { lineAt } from "../core/text.ts";

export type Include = {
  /** With `/`, relative to the including file. */
  target: string;
  line: number;
  /** Whether a compiler would also look for it in other folders. */
  searched: boolean;
};

/** `"a" + #PS$ + "b"` gives `a/b`. Undefined when only the compiler can know. */
function constantPath(expression: string): string | undefined {
  const terms = (expression.match(/"[^"]*"|[^\s+]+/g) ?? []).map((term) => {
    if (term.startsWith('"')) return term.slice(1, -1);
    return /^#N?PS\$$/i.test(term) ? "/" : /^#PB_Compiler_FilePath$/i.test(term) ? "./" : undefined;
  });
  return terms.includes(undefined) ? undefined : terms.join("").replaceAll("\\", "/");
}

function pureBasicIncludes(source: string): Include[] {
  const includes: Include[] = [];
  let folder: string | undefined = "";
  for (const match of source.matchAll(/^[ \t]*X?Include(File|Path)\b((?:"[^"\n]*"|[^"\n:;])+)/gim)) {
    const path = constantPath(match[2]?.trim().replace(/^\((.*)\)$/, "$1") ?? "");
    if (match[1]?.toLowerCase() === "path") folder = path && `${path}/`;
    else if (path && folder !== undefined)
      includes.push({ target: folder + path, line: lineAt(source, match.index), searched: false });
  }
  return includes;
}

function cIncludes(source: string): Include[] {
  // A comment is matched too, so that an include inside one is passed over.
  return [
    ...source.matchAll(
      /\/\*[^]*?(?:\*\/|$(?![^]))|\/\/.*|"[^"\n]*"|^[ \t]*#[ \t]*(?:include|import)[ \t]*"([^"\n]+)"/gm,
    ),
  ].flatMap((match) =>
    match[1] ? { target: match[1].replaceAll("\\", "/"), line: lineAt(source, match.index), searched: true } : [],
  );
}

export function readIncludes(source: string, language: Language): Include[] {
  if (language.name === PUREBASIC.name) return /include/i.test(source) ? pureBasicIncludes(source) : [];
  return ["C", "C++", "Objective-C"].includes(language.name) ? cIncludes(source) : [];
}
