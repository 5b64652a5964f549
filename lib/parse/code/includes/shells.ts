// `source` in the shells, and dot-sourcing in PowerShell.

import { lazily } from "../../../core/collections.ts";
import { type Include, lineCounter } from "./include.ts";
import { climbs, OWN_FOLDER } from "./line-paths.ts";

/** The constant end of a path, after its last variable or command: `"$(dirname "$0")/lib/a.sh"` gives `lib/a.sh`. */
function fixedEnd(argument: string): string | undefined {
  const path = argument.replace(/["']/g, "").replaceAll("\\", "/");
  if (/^(?:[/~]|[a-z]:|\$\{?(?:HOME\b|XDG_|env:))/i.test(path)) return undefined;
  const unknown = Math.max(...["$", ")", "}", "`"].map((mark) => path.lastIndexOf(mark)));
  const slash = path.indexOf("/", unknown);
  const end = unknown === -1 ? path : slash === -1 ? "" : path.slice(slash + 1);
  return end === "" || end.includes("*") ? undefined : end;
}

/** The first word, in which quotes and brackets may hold spaces. */
function firstWord(text: string): string {
  let depth = 0;
  let quote = "";
  for (const [at, char] of text.split("").entries()) {
    if ("({".includes(char)) depth++;
    else if (")}".includes(char)) depth--;
    else if (depth === 0 && `"'\``.includes(char)) quote = quote === char ? "" : quote || char;
    if (depth < 0 || (depth === 0 && !quote && /[\s;&|]/.test(char))) return text.slice(0, at);
  }
  return text;
}

function includesBy(source: string, pattern: RegExp, pathIn: (argument: string) => string): Include[] {
  const lineAt = lineCounter(source);
  const asksForFolder = lazily(() => OWN_FOLDER.test(source));
  return [...source.matchAll(pattern)].flatMap((match): Include[] => {
    const written = firstWord(match[1] ?? "");
    const target = fixedEnd(pathIn(written));
    const local = OWN_FOLDER.test(written);
    // A path that goes up from the script's own folder means exactly one place.
    const searched = local && target?.startsWith("../") && !climbs(written) ? "beside" : "above";
    const byName = !local && written.includes("$") && asksForFolder();
    return target ? [{ target, line: lineAt(match.index), written, searched, local, byName }] : [];
  });
}

// In both, comments are matched too, so that what they hold is passed over.
const SOURCE =
  /(?:^|[ \t])#.*|(?:^|&&|\|\||;|\b(?:then|do|else|if)\b|[!{] )[ \t]{0,80}(?:source|\.)[ \t]{1,8}(?=(.{1,300}))/gm;
const DOT_SOURCE =
  /<#[^]*?(?:#>|$(?![^]))|#.*|(?:^|[;{])[ \t]{0,80}(?:\.|Import-Module(?: -Name)?|using module) (?=(.{1,300}))/gim;

export function shellIncludes(source: string): Include[] {
  return includesBy(source, SOURCE, (argument) => argument);
}

export function powerShellIncludes(source: string): Include[] {
  return includesBy(source, DOT_SOURCE, (argument) =>
    /^\(Join-Path /i.test(argument) ? (/[^\s"']+\.psm?1/i.exec(argument)?.[0] ?? "") : argument,
  ).filter(({ target }) => /\.ps[md]?1$/i.test(target));
}
