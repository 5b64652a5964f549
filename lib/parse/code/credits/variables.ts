// Authors and versions that the code assigns: to a variable, to a key in a metadata table, or in a call that registers
// the script.

import type { Finding } from "../../../core/fact.ts";
import { escapeRegExp, lineAt } from "../../../core/text.ts";
import { elementIn } from "../description/elements.ts";
import { argumentsAt, literalAt, unescaped, valueOfNameAt } from "../description/literal.ts";

const SEARCHED = 100_000;
const MOST_TRIED = 30;

const ASSIGNMENT =
  /(auth?ors?|auteur|ver(?:s|sion|sao)?)_{0,2}(?:\[)?["'\])]{0,2}[ \t]{0,40}(?:(?:As \w+ |: ?\w+ )?(?::=|=>|<-|=(?!=))|:|\((?=["'])|(?<=[ \t])(?=["']))[ \t]{0,40}/gi;
// Each is tried on what stands before the word "author" or "version" on its line.
const DECLARATION =
  /^\s*(?:(?:my|our|local|const|constant|new|stock|char|dim|auto|let|var|val|readonly|export|declare|typeset|-r|set|static|final|global|public|private|string|use|#define|\(def\w+|\(setq) +)*[$@("]{0,2}/i;
const OF_THE_SCRIPT =
  /^_*(?:script|scr|plugin|prog(?:ram)?|app|module|tool|macro|addon|my)[_.:-]?$|^__?$|^\w+_(?:module|script|plugin)_$/i;
const IN_A_TABLE = /(?:^|[{,(])\s*["':[]{0,2}$|^\s*\w+\.$/;
const OTHER_FACT = /\b(name|title|desc|authors?|version|licen[sc]e|contact|copyright)\w*["'\]]{0,2}\s*[=:]/gi;

function ruleAt(source: string, index: number, key: string): string | undefined {
  const before =
    source
      .slice(Math.max(0, index - 200), index)
      .split("\n")
      .at(-1) ?? "";
  if (/^\s*(?:#(?!define)|\/\/|--|;|\*)/.test(before)) return undefined;
  const prefix = before.replace(DECLARATION, "");
  if (OF_THE_SCRIPT.test(prefix) || /<plugin [^<>]*$/.test(before)) return "a variable";
  if (/^\s*\w*(?:plugin|script|addon)\.$/i.test(before) || (/^[A-Z]+\.$/.test(before) && key === "Author"))
    return "a variable";
  if (/^vers?$/i.test(key) && prefix !== "") return undefined;
  if (
    /^_?$/.test(prefix) &&
    (!/^\s/.test(before) || (/\b(?:our|const)\b|\$$/i.test(before) && key === key.toUpperCase()))
  )
    return "a variable";
  if (key === "VERSION" && IN_A_TABLE.test(before) && /^\s*=>/.test(source.slice(index + key.length, index + 60)))
    return "a variable";
  const around = source.slice(Math.max(0, index - 300), index + 400);
  const facts = new Set([...around.matchAll(OTHER_FACT)].map((found) => found[1]?.toLowerCase()));
  return IN_A_TABLE.test(before) && facts.size >= 3 ? "a table of facts" : undefined;
}

/** Manifests give a person as a table, alone or in a list: `[{ name = "Ada", email = "…" }]`. */
function namesInTables(start: string): string | undefined {
  const tables = /^(?:\[\s*\{[^\]]*|\{[^}]*)/.exec(start)?.[0] ?? "";
  const names = [...tables.matchAll(/\bname["']? ?[=:] ?(?=["'])/g)];
  return names.map(({ 0: key, index }) => literalAt(tables, index + key.length)).join("\n") || undefined;
}

/** A string, a bare number, or a list of either, as in `["Ada", "Bo"]` and `(1, 2, 0)`. */
function valueAt(source: string, offset: number): string | undefined {
  const start = source.slice(offset, offset + 600);
  const numbers = /^[([{] ?(\d+(?:, ?\d+)+),? ?[)\]}]/.exec(start)?.[1];
  const strings = /^(?:@?\(|[[{])\s*(["'][^\]}]*["']),?\s*[)\]}]/.exec(start)?.[1]?.match(/"[^"]*"|'[^']*'/g);
  return (
    numbers?.replace(/, ?/g, ".") ??
    namesInTables(start) ??
    strings?.map((each) => unescaped(each.slice(1, -1))).join("\n") ??
    /^(?:.{0,20}\$(?:Revision:|Id: \S+) )?v?(\d[\w.-]*)/.exec(start)?.[1] ??
    /^q[qw]?[(/]([^()/]*)/.exec(start)?.[1] ??
    literalAt(source, offset)
  );
}

/** An installer's `VERSION` is that of the program which it fetches. */
function isInAddress(source: string, key: string): boolean {
  const use = new RegExp(`[/_-]v?\\$\\{?${escapeRegExp(key)}\\b`, "g");
  return [...source.matchAll(use)].slice(0, MOST_TRIED).some(({ index }) => {
    const [before, after] = [source.slice(Math.max(0, index - 200), index), source.slice(index, index + 100)];
    return /:\/\/\S*$/.test(before) || /^\S*\.(?:tar|t?gz|zip|deb|rpm|dmg|pkg|msi|exe)\b/.test(after);
  });
}

/** The first value for `author` or `version` that `read` accepts. */
export function assigned<Value>(
  whole: string,
  word: "author" | "version",
  read: (value: string) => Value | undefined,
): Finding<Value>[] {
  const source = whole.slice(0, SEARCHED);
  let tried = 0;
  for (const { 0: found, 1: key = "", index } of source.matchAll(ASSIGNMENT)) {
    if (/^a/i.test(key) !== (word === "author")) continue;
    if (tried++ === MOST_TRIED) break;
    const rule = ruleAt(source, index, key);
    const written = rule && (valueAt(source, index + found.length) ?? valueOfNameAt(source, index + found.length));
    // A command in backticks or `$(…)` gives its value only when the script runs.
    const value = written && !/^(?:`|\$\()/.test(written) ? read(written) : undefined;
    if (rule && value !== undefined && !isInAddress(source, key)) return [{ value, line: lineAt(source, index), rule }];
  }
  return elementIn(source, word).flatMap((found) => {
    const value = read(found.value);
    return value === undefined ? [] : [{ ...found, value }];
  });
}

/** In `register("feed", "Ada Example", "1.2", …)` the author stands beside the version or the copyright year. */
export function registeredCredits(source: string): { author: string; version?: string; line: number } | undefined {
  const call = /register(_?(?:plugin|script))?\s{0,4}(?:\(\s{0,20}(?=["'$\w])|(?=["']))/i.exec(
    source.slice(0, SEARCHED),
  );
  if (!call) return undefined;
  const strings = argumentsAt(source, call.index + call[0].length);
  const line = lineAt(source, call.index);
  if (strings.length >= 5 && /^\d+\.\d/.test(strings[2] ?? ""))
    return { author: strings[1] ?? "", version: strings[2] ?? "", line };
  // Other hosts take a name, a version, and then an author or a description.
  if (strings.length >= 3 && (/^v?\d+\.\d/.test(strings[1] ?? "") || (call[1] && strings.length === 3)))
    return { author: call[1] && strings.length === 3 ? (strings[2] ?? "") : "", version: strings[1] ?? "", line };
  const year = strings.findIndex((each, at) => at >= 4 && each.length < 25 && /\b(?:19|20)\d\d\b/.test(each));
  return year === -1 ? undefined : { author: strings[Math.max(3, year - 2)] ?? "", line };
}
