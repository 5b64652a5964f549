// PureBasic's `IncludeFile`, `XIncludeFile`, `IncludeBinary` and `IncludePath`.

import { type Include, lineCounter } from "./include.ts";

/** `"a" + #PS$ + "b"` gives `a/b`. Undefined when only the compiler can know. */
function constantPath(expression: string): string | undefined {
  const terms = (expression.match(/"[^"]*"|[^\s+]+/g) ?? []).map((term) => {
    if (term.startsWith('"')) return term.slice(1, -1);
    return /^#N?PS\$$/i.test(term) ? "/" : /^#PB_Compiler_FilePath$/i.test(term) ? "./" : undefined;
  });
  return terms.includes(undefined) ? undefined : terms.join("").replaceAll("\\", "/");
}

export function pureBasicIncludes(source: string): Include[] {
  const includes: Include[] = [];
  if (!/include/i.test(source)) return includes;
  const lineAt = lineCounter(source);
  let folder: string | undefined = "";
  for (const match of source.matchAll(
    /^[ \t]*(?:\w{1,80}:[ \t]*)?X?Include(File|Path|Binary)\b((?:"[^"\n]*"|[^"\n:;])+)/gim,
  )) {
    const path = constantPath(match[2]?.trim().replace(/^\((.*)\)$/, "$1") ?? "");
    const kind = match[1]?.toLowerCase();
    if (kind === "path") folder = path && `${path}/`;
    if (kind === "path" || !path || folder === undefined) continue;
    const include = { target: folder + path, line: lineAt(match.index), written: match[2]?.trim() ?? "", local: true };
    includes.push(kind === "file" ? include : { ...include, searched: "beside", named: true });
  }
  return includes;
}
