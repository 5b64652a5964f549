// Files that code names by a literal path: data that it reads, and neighbouring scripts that it runs. Most such strings
// name no file in the archive, and the model drops those.

import type { Language } from "../../../core/languages/mod.ts";
import { nameOf } from "../../../core/paths.ts";
import { type CodeLine, codeLines } from "../code-lines.ts";
import type { Include } from "./include.ts";
import {
  climbs,
  ELSEWHERE,
  FILE_NAME,
  HERE,
  INSTALLED,
  type LinePath,
  OWN_FOLDER,
  PARENT,
  pathsInLiterals,
  pathsInWords,
  PRINTS,
} from "./line-paths.ts";

/** Languages in which a path needs no quotes. */
const SHELLS = ["Shell", "Fish", "PowerShell", "Batch", "AutoHotkey"];
/** Not searched: a notebook's source is JSON, and build files name many files that they do not need at run time. */
const NOT_READ = ["Jupyter Notebook", "Makefile", "CMake", "Dockerfile"];

/** Quick tests, which most lines fail. */
const MAY_HAVE_WORD = /\.[a-z]\w{0,9}(?:["'\s;)}]|$)|\.[/\\]|\bcp -|\$\{?\w+\}?"?\/\w+\//i;
const MAY_HAVE_LITERAL = /\.(?:[a-z]\w{0,9}["']|(?:py|sh|pl|rb) |[/\\])|(?:open|dir|walk)\(["']/i;
/** Names that every project has. A script means the file in the project where it is run, not the archive's. */
const ANY_PROJECTS =
  /^(?:(?:readme|licen[cs]e|changelog|contributing)\.\w+|setup\.py|__\w+__\.py|package\.json|requirements\.txt|\.git\w*|\.DS_Store)$/i;
const READS = /^& |\b(?:Get-Content|Import-Csv)\b/i;
const SEARCH_PATH = /\bsys\.path\b|\bpackage\.c?path\b|^use lib\b|\$LOAD_PATH|\bPATH=/;
const ASSIGNMENT =
  /^(?:(?:local|my|our|const|let|var|export|readonly|declare|set)(?: -\w+)? "?|\[\w+\] ?|self\.)?\$?(?:script:|global:)?(\w+) *:?=(?!=) *(.*)/i;
const ASSIGNS_WORD = /= ?["'][\w./-]+["'];?$/;
/** Bounds what a file full of names can cost. */
const MOST = 200;

/** A variable that holds a folder. */
type Base = {
  path: string;
  /** `path` starts at the script's folder, at that or one above it, or at the folder where the script is run. */
  from: "own" | "above" | "working";
};

/** The folder that an assignment's `value` starts from, if it is known. */
function baseIn(value: string, bases: Map<string, Base>): Base | undefined {
  if (OWN_FOLDER.test(value)) return { path: "", from: climbs(value) ? "above" : "own" };
  const literal = /^["']((?:\.\.?\/)*\w[\w/-]*)["'];?$/.exec(value)?.[1];
  if (literal) return { path: literal.replace(/\/$/, ""), from: "working" };
  const names = value.search(PARENT) === -1 ? [] : (value.toLowerCase().match(/\w+/g) ?? []);
  return names.some((name) => bases.get(name)?.path === "") ? { path: "", from: "above" } : undefined;
}

/** Undefined for text that is unlikely to be a path in the archive. */
function targetOf(written: string, isLocal: boolean): string | undefined {
  // In `"{0}/a.csv" -f $folder`, the blank is the folder that the path starts from.
  const path = written
    .replace(/^(?:\{\w*\}|%s)\//, "")
    .replace(/\$?\{[^{}]*\}|\$\w+|%[sd]\b/g, "*")
    .replace(/\/{2,}/g, "/");
  if (ELSEWHERE.test(path) || /[<>|?:$=\t]|^-|^[./]*$/.test(path) || path.length > 200) return undefined;
  // A wildcard must be inside a named folder, or it would match every neighbouring script.
  if (path.includes("*"))
    return /^(?:\.\.?\/)*\w[^*/]*\/[^*]*(?:\*[^*/]*){1,3}$/.test(path) && (isLocal || FILE_NAME.test(path))
      ? path
      : undefined;
  if (isLocal || path.startsWith("./")) return path;
  return FILE_NAME.test(path) ? path : undefined;
}

/** Commands whose names are unusual enough to mean the script of that name: `make-thumbs`, and `git sync` for `git-sync`. */
function commandsIn({ text, line }: CodeLine): Include[] {
  const commands = text.matchAll(
    /(?:^|[;&|`]|\$\(|\b(?:then|do|if|exec|xargs) )\s?(git [a-z][\w-]*|[a-z]\w*-[\w-]+)(?=$|[\s;`]|\)(?!\s*$)|(?<=\$\(.*)\))/g,
  );
  return [...commands].map(({ 1: written = "" }) => ({
    target: written.replace(" ", "-"),
    line,
    written,
    searched: "beside",
    named: true,
  }));
}

/** PowerShell's `Test-Admin` may mean Test-Admin.ps1, unless the script defines that function itself. */
function cmdletsIn(lines: CodeLine[]): Include[] {
  const calls = new Map<string, Include>();
  const defined = new Set<string>();
  for (const { text, line } of lines) {
    if (calls.size >= MOST) break;
    const code = text.replace(/"[^"]*"|'[^']*'| #.*/g, "");
    for (const [, keyword, written = ""] of code.matchAll(/(?:^(function )|^|[|(={;] ?)([a-z]+-\w+)(?![\w.-])/gi)) {
      const name = written.toLowerCase();
      if (keyword) defined.add(name);
      else if (!calls.has(name))
        calls.set(name, { target: written, endings: [".ps1"], line, written, searched: "beside", named: true });
    }
  }
  return [...calls].flatMap(([name, include]) => (defined.has(name) ? [] : include));
}

/** Files that are named after the script: `"${0%.sh}.conf"`, or `Path(__file__).with_suffix(".json")`. */
function namesakesIn({ text, line }: CodeLine): Include[] {
  if (!/MyCommand\.|\$PSCommandPath|__file__|\$\{?0|BASH_SOURCE|%~\w*n0/i.test(text)) return [];
  return [...text.matchAll(/(?<=["'})0])(?:\.[a-z]\w*){1,3}(?=["'\s;]|$)/gi)]
    .filter(([ending]) => !/\.(?:log|bak|tmp)$/i.test(ending))
    .map(([written]) => ({ target: written, line, written, searched: "beside", named: true, afterOwnName: true }));
}

/** What one path may mean: a file, a folder, or both. `whole` is the path with that of its base. */
function includesOf(
  { base, written, use }: LinePath,
  whole: string,
  from: Base["from"] | undefined,
): Omit<Include, "line">[] {
  const isLocal = from === "own" || from === "above";
  if (use === "written" || (use === "printed" && !isLocal)) return [];
  if (!isLocal && !whole.startsWith("./") && ANY_PROJECTS.test(nameOf(whole))) return [];
  const [, folder, name] = INSTALLED.exec(whole) ?? [];
  if (name)
    return [
      { target: `${folder}/${name}`, written, searched: "above", named: true },
      { target: name, written, searched: "beside", named: true },
    ];
  // `$ROOT/data/ports` has no extension, but its folder makes it unlikely to match by chance.
  const isInFolder = base !== undefined && from === undefined && /^\w[\w-]*\/[\w/-]*\w$/.test(whole);
  const isSure = isLocal || isInFolder || (use !== undefined && (base === undefined || from !== undefined));
  const target = targetOf(whole, isSure);
  if (!target) return [];
  // In a module, `assets/a.png` is relative to the script that imports it, which may be in a folder above.
  const searched = from === "above" || (!isLocal && /^\w[^*]*\/[^*]*$/.test(target)) ? "above" : "beside";
  const include = { written, searched, named: true } as const;
  const isBare = !FILE_NAME.test(whole) && !whole.includes("*");
  return [
    ...(target.endsWith("/") ? [] : [{ ...include, target }]),
    ...(isBare && (isLocal || use === "listed") ? [{ ...include, target: target.replace(/\/?$/, "/") }] : []),
  ];
}

/** Whether nothing reads the local variable that `assignment` sets, as when a script keeps a line of its template. */
function isUnused(variable: string, assignment: CodeLine, lines: CodeLine[]): boolean {
  const name = new RegExp(`\\b${variable}\\b`, "i");
  return /^\$\w+ *=/.test(assignment.text) && !lines.some((each) => each !== assignment && name.test(each.text));
}

export function namedPaths(source: string, language: Language): Include[] {
  if (NOT_READ.includes(language.name)) return [];
  const isShell = SHELLS.includes(language.name);
  const isPowerShell = language.name === "PowerShell";
  const quickTest = isShell ? MAY_HAVE_WORD : MAY_HAVE_LITERAL;
  const asksForFolder = OWN_FOLDER.test(source);
  const bases = new Map<string, Base>();
  /** Matches the lines that use a variable which starts at the script's folder. */
  let usesBase: RegExp | undefined;
  const remember = (variable: string, base: Base): void => {
    if (bases.size >= MOST && base.from === "working") return;
    bases.set(variable, base);
    if (base.from === "working" || bases.size > 2 * MOST || usesBase?.test(variable)) return;
    usesBase = new RegExp(`${usesBase ? `${usesBase.source}|` : ""}\\b${variable}\\b`, "i");
  };
  const found = new Map<string, Include>();
  const add = (include: Include): unknown => found.has(include.target) || found.set(include.target, include);
  const lines = codeLines(source, language);
  for (const codeLine of lines) {
    const { text, line } = codeLine;
    if (found.size >= MOST) break;
    if (language.name === "Shell" && /\w-[\w-]|git /.test(text) && (!PRINTS.test(text) || text.includes("$(")))
      commandsIn(codeLine).forEach(add);
    const mayHavePath = quickTest.test(text) || usesBase?.test(text) || (asksForFolder && OWN_FOLDER.test(text));
    if (!mayHavePath && !ASSIGNS_WORD.test(text)) continue;
    const [, name, value = ""] = ASSIGNMENT.exec(text) ?? [];
    const variable = name?.toLowerCase();
    const assigned = variable && baseIn(value, bases);
    if (assigned) remember(variable, assigned);
    if (!mayHavePath || SEARCH_PATH.test(text)) continue;
    namesakesIn(codeLine).forEach((include) => found.set(`*${include.target}`, include));
    const paths = isShell ? pathsInWords(text, isPowerShell) : pathsInLiterals(text, (each) => bases.has(each));
    for (const each of paths.filter(({ path }) => path !== "")) {
      const base = each.base === HERE ? baseIn(text, bases) : bases.get(each.base ?? "");
      const whole = base?.path ? `${base.path}/${each.path}` : each.path;
      const includes = includesOf(each, whole, base?.from);
      // In `load(kind, "a.csv")` the variable may hold any word, so the name is also tried alone.
      if (base?.from === "working" && !isShell) includes.push(...includesOf(each, each.path, undefined));
      const isFile = FILE_NAME.test(whole);
      // If the script names single files in a folder, it does not need the whole folder.
      if (base?.path && base.from !== "working" && includes.length > 0) found.delete(`${base.path}/`);
      if (variable && base && base.from !== "working" && !isFile && /^[\w./ -]+$/.test(whole)) {
        remember(variable, { ...base, path: whole.replace(/\/$/, "") });
        if (isPowerShell && bases.size < MOST && isUnused(variable, codeLine, lines)) continue;
      }
      const local = base?.from === "own" && isFile && READS.test(text);
      // PowerShell runs `.\Get-Tide` from Get-Tide.ps1.
      const endings = isPowerShell && !isFile ? { endings: ["", ".ps1", ".psm1"] } : {};
      for (const include of includes) add({ ...include, ...endings, line, ...(local && { local }) });
    }
  }
  return [...found.values(), ...(isPowerShell ? cmdletsIn(lines) : [])];
}
