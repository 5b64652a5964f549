// Files that code names by a literal path: data that it reads, and neighbouring scripts that it runs. Most such strings
// name no file in the archive, and the model drops those.

import type { Language } from "../../../core/languages/mod.ts";
import { nameOf } from "../../../core/paths.ts";
import { type CodeLine, codeLines } from "../code-lines.ts";
import type { Include } from "./include.ts";

/** The ways in which code asks for the folder that it lies in. */
export const OWN_FOLDER =
  /\$\{?PSScriptRoot|\$MyInvocation\.MyCommand|\$\{?(?:0|BASH_SOURCE(?:\[0\])?)(?:%\/\*|(?::[aA])?:h)|dirname\b.{0,40}?(?:\$\{?0|BASH_SOURCE)|%~dp0|__file__|__dir__|__dirname|\$FindBin::|[A@]_?ScriptDir|debug\.getinfo|import\.meta\./i;

/** The same in shell syntax, where a path may follow directly: `$(dirname "$0")/a.sh`. */
const OWN_FOLDER_WORD =
  /\$\((?:cd|dirname|realpath|readlink)\b(?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|`[^`]*`|\$\{(?:0|BASH_SOURCE)[^{}]*\}|\$\{?PSScriptRoot\}?|\$\(\$PSScriptRoot\)|%~dp0\\?|%A_ScriptDir%/gi;

/** Languages in which a path needs no quotes. */
const SHELLS = ["Shell", "Fish", "PowerShell", "Batch", "AutoHotkey"];
/** Not searched: a notebook's source is JSON, and build files name many files that they do not need at run time. */
const NOT_READ = ["Jupyter Notebook", "Makefile", "CMake", "Dockerfile"];

const FILE_NAME = /[^/.]\.[a-z]\w{0,9}$|(?:^|\/)\.\w[\w.-]*$/i;
/** A quick test, which most lines fail. */
const MAY_NAME_FILE = /\.[a-z]\w{0,9}(?:["'\s;)]|$)|\.[/\\]/i;
/** Names that every project has. A script means the file in the project where it is run, not the archive's. */
const ANY_PROJECTS =
  /^(?:(?:readme|licen[cs]e|changelog|contributing)\.\w+|setup\.py|__\w+__\.py|package\.json|requirements\.txt|\.git\w*|\.DS_Store)$/i;
const ELSEWHERE = /^(?:[/~]|[a-z][\w+]*:|[$%]\{?(?:HOME\b|XDG_|env:|TE?MP|APPDATA|USERPROFILE))/i;
const PRINTS = /^@?(?:echo|printf?|puts|die|warn|Write-\w+|throw)\b(?!.*\$\()/i;
const WRITES = /["'][wx][bt+]{0,2}["']|\b(?:save\w*|to_\w+|imwrite|Out-File|Set-Content|Export-\w+|rm|mkdir|touch)\b/;
const READS = /^& |\b(?:Get-Content|Import-Csv)\b/i;
const SEARCH_PATH = /\bsys\.path\b|\bpackage\.c?path\b|^use lib\b|\$LOAD_PATH|\bPATH=/;
const ASSIGNMENT = /^(?:(?:local|my|our|const|let|var|export|readonly|declare|set)(?: -\w+)? "?)?\$?(\w+) ?:?=(?!=)/i;
/** Bounds what a file full of names can cost. */
const MOST = 200;

/** `base` is the variable that the path starts from, or `HERE` for the script's own folder. */
type Path = { base: string | undefined; path: string; written: string };
const HERE = "__here__";

function pathsInWords(text: string): Path[] {
  const plain = text
    .replace(OWN_FOLDER_WORD, (word) => (OWN_FOLDER.test(word) ? `$${HERE}${word.startsWith("%~") ? "/" : ""}` : word))
    .replace(/Join-Path (?:-Path )?"?(\$\w+)"? (?:-ChildPath )?/gi, "$1/")
    .replace(/"\$\(| #.*|>>? ?\S+/g, " ");
  return (plain.match(/(?:"[^"]*"|'[^']*'|[^\s"'`;|&<>(),=])+/g) ?? []).map((word) => {
    const path = word.replace(/["']/g, "").replaceAll("\\", "/");
    const [start = "", base] = /^[$%]\{?(\w+)[}%]?(?:\/|$)/.exec(path) ?? [];
    return ELSEWHERE.test(path)
      ? { base: undefined, path: "", written: "" }
      : { base, path: path.slice(start.length), written: nameOf(path) };
  });
}

/** `join(here, "data", "a.csv")` and `here .. "data/" .. "a.csv"` both give `data/a.csv`, from `here`. */
function pathsInLiterals(text: string, bases: Map<string, string>): Path[] {
  const paths: Path[] = [];
  let end = 0;
  for (const { 0: quoted, index } of text.matchAll(/"[^"]*"|'[^']*'/g)) {
    const gap = text.slice(end, index);
    if (/(?:^|\s)(?:#|\/\/|--) /.test(gap)) break;
    end = index + quoted.length;
    const written = quoted.slice(1, -1);
    const [start = "", inner] = /^[$#]?\{([\w.]+)\}\/|^\$([\w:]+)\//.exec(written)?.filter(Boolean) ?? [];
    const before = inner ?? gap;
    const base = OWN_FOLDER.test(start || gap)
      ? HERE
      : (before.match(/\w+/g)?.findLast((name) => bases.has(name)) ?? inner);
    // After a variable, a leading slash is only a separator and does not make the path absolute.
    const follows = base !== undefined || /(?:\.\.|[+.&]) ?$/.test(gap);
    const path = written
      .slice(start.length)
      .replace(/\\+/g, "/")
      .replace(follows ? /^\// : /^$/, "");
    const last = paths.at(-1);
    const continues = last && !FILE_NAME.test(last.path) && /^[\s,+./&]+(?:\w*sep\w*[\s+.]+)?$/i.test(gap);
    if (continues && last.base !== undefined) paths.pop();
    else paths.push({ base, path, written });
    if (continues) paths.push({ base: last.base, path: `${last.path}/${path}`, written });
  }
  return paths;
}

/** Undefined for text that is unlikely to be a path in the archive. */
function targetOf(written: string, isLocal: boolean): string | undefined {
  const path = written.replace(/\$?\{[^{}]*\}|\$\w+|%[sd]\b/g, "*").replace(/\/{2,}/g, "/");
  if (ELSEWHERE.test(path) || /[<>|?:$=\t]|^-|^[./]*$/.test(path) || path.length > 200) return undefined;
  // A wildcard must be inside a named folder, or it would match every neighbouring script.
  if (path.includes("*"))
    return /^(?:\.\.?\/)*\w[^*/]*\/[^*]*(?:\*[^*/]*){1,3}$/.test(path) && (isLocal || FILE_NAME.test(path))
      ? path
      : undefined;
  if (isLocal || path.startsWith("./")) return path;
  return FILE_NAME.test(path) && !ANY_PROJECTS.test(nameOf(path)) ? path : undefined;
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

export function namedPaths(source: string, language: Language): Include[] {
  if (NOT_READ.includes(language.name)) return [];
  const isShell = SHELLS.includes(language.name);
  /** The variables that hold the script's folder or a path from there. */
  const bases = new Map([[HERE, ""]]);
  const found = new Map<string, Include>();
  const add = (include: Include): unknown => found.has(include.target) || found.set(include.target, include);
  for (const codeLine of codeLines(source, language)) {
    const { text, line } = codeLine;
    if (found.size >= MOST) break;
    if (language.name === "Shell" && /\w-[\w-]|git /.test(text) && !PRINTS.test(text))
      commandsIn(codeLine).forEach(add);
    if (bases.size === 1 && !MAY_NAME_FILE.test(text) && !OWN_FOLDER.test(text)) continue;
    const variable = ASSIGNMENT.exec(text)?.[1];
    if (variable && OWN_FOLDER.test(text)) bases.set(variable, "");
    if (SEARCH_PATH.test(text)) continue;
    const isAside = PRINTS.test(text) || WRITES.test(text);
    for (const { base, path, written } of isShell ? pathsInWords(text) : pathsInLiterals(text, bases)) {
      const folder = base === undefined ? undefined : bases.get(base);
      if (path === "" || (isAside && (folder === undefined || WRITES.test(text)))) continue;
      const whole = folder ? `${folder}/${path}` : path;
      const target = targetOf(whole, folder !== undefined);
      // If the script names single files in a folder, it does not need the whole folder.
      if (folder && target) found.delete(`${folder}/`);
      const mayBeFolder = folder !== undefined && !FILE_NAME.test(whole) && !whole.includes("*");
      if (variable && mayBeFolder && /^[\w./ -]+$/.test(whole)) bases.set(variable, whole.replace(/\/$/, ""));
      if (!target) continue;
      // In a module, `assets/a.png` is relative to the script that imports it, which may be in a folder above.
      const searched = base === undefined && /^\w[^*]*\/[^*]*$/.test(target) ? "above" : "beside";
      const include: Omit<Include, "target"> = { line, written, searched, named: true };
      if (folder !== undefined && !mayBeFolder && READS.test(text)) include.local = true;
      if (!target.endsWith("/")) add({ ...include, target });
      if (mayBeFolder) add({ ...include, target: target.replace(/\/?$/, "/") });
    }
  }
  return [...found.values()];
}
