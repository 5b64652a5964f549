// The paths that one line of code spells out, each with the variable that it starts from and what is done with it.

import { nameOf } from "../../../core/paths.ts";

export type LinePath = {
  /** The variable that the path starts from, in lower case, or `HERE` for the script's own folder. */
  base: string | undefined;
  path: string;
  written: string;
  /** Absent if the line does not tell. */
  use?: "written" | "printed" | "listed" | "opened" | undefined;
};

export const HERE = "__here__";

/** The ways in which code asks for the folder that it lies in. */
export const OWN_FOLDER =
  /\$\{?PSScriptRoot|\$PSCommandPath|\$(?:script:)?MyInvocation\.MyCommand|\$\{?(?:0|BASH_SOURCE(?:\[0\])?)(?:%\/\*|(?::[aA])?:h)|(?:dirname|readlink|realpath)\b.{0,40}?(?:\$\{?0|BASH_SOURCE)|%~dp0|__file__|__dir__|__dirname|\$FindBin::|[A@]_?ScriptDir|debug\.getinfo|import\.meta\./i;

/** The same in shell syntax, where a path may follow directly: `$(dirname "$0")/a.sh`. */
const OWN_FOLDER_WORD =
  /\$\((?:cd|dirname|realpath|readlink)\b(?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\$?\((?:(?:Split|Resolve)-Path|Get-Item) (?:[^()\\/]|\([^()]*\))*\)(?:\.\w+)*|`[^`]*`|\$\{(?:0|BASH_SOURCE)[^{}]*\}|\$\{?PSScriptRoot\}?|\$\(\$PSScriptRoot\)|%~dp0\\?|%A_ScriptDir%/gi;

/** Code that takes the folder above a path. */
export const PARENT = /dirname|Split-Path|\.parent\b/gi;

/** Whether a line that asks for the script's own folder goes on to a folder above it. */
export function climbs(text: string): boolean {
  const steps = (text.match(PARENT)?.length ?? 0) + Number(/PSScriptRoot/i.test(text));
  return steps > 1 || /\.parents\[|\/\.\.\/?"? ?(?:&&|;|[12&]?>|\))/.test(text);
}

export const FILE_NAME = /[^/.]\.[a-z]\w{0,9}$|(?:^|\/)\.\w[\w.-]*$/i;
export const ELSEWHERE = /^(?:[/~]|[a-z][\w+]*:|[$%]\{?(?:HOME\b|XDG_|env:|TE?MP|APPDATA|USERPROFILE))/i;
/** A path at which an owner may keep a file of the archive, such as `~/bin/lib.sh`. Captures its last folder and its name. */
export const INSTALLED =
  /^(?:\/(?:home|root|opt|srv|Users|usr\/local)|~|[a-z]:|\$\{?HOME\}?)\/(?:.*\/)?(\w[\w .-]*)\/(\w[\w .-]*\.\w+)$/i;
export const PRINTS = /^@?(?:echo|printf?|puts|die|warn|Write-\w+|throw)\b/i;

const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'`;|&<>(),=])+/g;
const WORD_OR_END = new RegExp(`${WORD.source}|[;|]|&&`, "g");

/** PowerShell's `(Join-Path (Join-Path $a 'b') 'c')` and `$a + '\b\c'` both become the one word `$a/b/c`. */
function withJoinedPaths(text: string): string {
  const joined = (parts: string): string => (parts.match(WORD) ?? []).filter((word) => !word.startsWith("-")).join("/");
  return text
    .replace(/\$?\(Join-Path ([^()]+)\)|\[[\w.]*Path\]::Combine\(([^()]+)\)/gi, (_, a?: string, b?: string) =>
      joined(a ?? b ?? ""),
    )
    .replace(/Join-Path ((?:\$\{\w+\}|[^()|;{}#])+)/gi, (_, parts: string) => `${joined(parts)} `)
    .replace(/(\$\w+) ?\+ ?(?=["'][\\/])/g, "$1");
}

function useByCommand(command: string): LinePath["use"] {
  if (PRINTS.test(command)) return "printed";
  if (/^(?:sudo )?(?:rm|mkdir|touch|tee|Out-File|(?:Set|Add)-Content|Export-\w+|Start-Transcript) /i.test(command))
    return "written";
  return /^(?:sudo )?(?:cp -\w*[ra]|Import-Module \.)/i.test(command) ? "listed" : undefined;
}

/** For the shells, in which a path needs no quotes. */
export function pathsInWords(text: string, isPowerShell: boolean): LinePath[] {
  const marked = text.replace(OWN_FOLDER_WORD, (word) =>
    OWN_FOLDER.test(word) ? `$${HERE}${word.startsWith("%~") ? "/" : ""}` : word,
  );
  const plain = (isPowerShell ? withJoinedPaths(marked.replace(/\$(?:script|global):/gi, "$")) : marked)
    .replace(/\$\{\w+:?[-=]((?:[^{}]|\{\w+\})+)\}/g, "$1")
    .replace(/"\$\(| [$<>]\(/g, " ;")
    .replace(/ #.*|(?:>>? ?| -(?:o|OutFile) )\S+/g, " ");
  const commands: string[][] = [[]];
  for (const word of plain.match(WORD_OR_END) ?? [])
    if (/^(?:[;|]|&&|then|do|else|\{)$/.test(word)) commands.push([]);
    else commands.at(-1)?.push(word);
  return commands.flatMap((words) => {
    const use = useByCommand(words.join(" "));
    // The last word of `cp -r` is where the copy goes.
    return (use === "listed" && words.includes("cp") ? words.slice(0, -1) : words).flatMap((word, at) => {
      const path = word.replace(/^@(?=[\w.$"])|["']/g, "").replaceAll("\\", "/");
      const [start = "", base] = (!ELSEWHERE.test(path) && /^[$%]\{?(\w+)[}%]?(?:\/|$)/.exec(path)) || [];
      const isArgument = at > 0 && !/^(?:cp$|-)/.test(word);
      const rest = { written: nameOf(path), use: isArgument ? use : undefined };
      return { base: base?.toLowerCase(), path: path.slice(start.length), ...rest };
    });
  });
}

const MAKES_PATH = /^(?:join\w*|\w*path|resolve|str|format|)$/i;
const WRITE_MODE = /, ?(?:mode ?= ?)?["'][wxa][bt+]{0,2}["']/;
const RUNS = /^(?:system|p?exec\w*|popen|run|call|check_\w+)$/i;

/** The function that is given the path which starts after `before`: `load` in `print(load(join(here, `. */
function callAround(before: string): string | undefined {
  if (!before.includes("(")) return undefined;
  const open: string[] = [];
  for (const [token, name] of before.matchAll(/"[^"]*"|'[^']*'|\)|(\w*)\(|\w+/g))
    if (token === ")") open.pop();
    else if (name !== undefined) open.push(name);
  return open.findLast((name) => !MAKES_PATH.test(name));
}

function useByCall(call: string | undefined, text: string, after: string): LinePath["use"] {
  if (
    WRITE_MODE.test(after.replace(/\bopen\(.*/, "")) ||
    /^(?:save|to_|imwrite|write|remove$|unlink|mkdir|makedirs)/.test(call ?? "")
  )
    return "written";
  if (PRINTS.test(call ?? text)) return "printed";
  if (/^(?:listdir|scandir|walk|readdir\w*)$/.test(call ?? "")) return "listed";
  return call === "open" && !/^ ?[+%/.]/.test(after) ? "opened" : undefined;
}

/** `join(here, "data", "a.csv")` and `here .. "data/" .. "a.csv"` both give `data/a.csv`, from `here`. */
export function pathsInLiterals(text: string, isBase: (name: string) => boolean): LinePath[] {
  const paths: LinePath[] = [];
  let end = 0;
  for (const { 0: quoted, index } of text.matchAll(/"[^"]*"|'[^']*'/g)) {
    const gap = text.slice(end, index);
    // The rest of the line is a comment, or a long text that only mentions files.
    if (/(?:^|\s)(?:#|\/\/|--) /.test(gap) || text.startsWith(quoted.charAt(0).repeat(3), index)) break;
    end = index + quoted.length;
    const written = quoted.slice(1, -1);
    const call = callAround(text.slice(0, index));
    if (call && RUNS.test(call) && written.includes(" ")) {
      paths.push(...pathsInWords(written, false));
      continue;
    }
    // Django and Flask look for a view's template in `templates/`.
    if (/^render(?:_template)?$/.test(call ?? ""))
      paths.push({ base: undefined, path: `templates/${written}`, written });
    const use = useByCall(call, text, text.slice(end));
    const [start = "", inner] = /^[$#]?\{([\w.]+)\}\/|^\$([\w:]+)\//.exec(written)?.filter(Boolean) ?? [];
    const names = (inner ?? gap).toLowerCase().match(/\w+/g);
    const base = OWN_FOLDER.test(start || gap) ? HERE : (names?.findLast(isBase) ?? inner);
    // After a variable, a leading slash is only a separator and does not make the path absolute.
    const follows = base !== undefined || /(?:\.\.|[+.&]) ?$/.test(gap);
    const path = written
      .slice(start.length)
      .replace(/\\+/g, "/")
      .replace(follows ? /^\// : /^$/, "");
    const last = paths.at(-1);
    const continues = last && !FILE_NAME.test(last.path) && /^(?:\) ?\/)?[\s,+./&]+(?:\w*sep\w*[\s+.]+)?$/i.test(gap);
    if (continues && last.base !== undefined) paths.pop();
    else paths.push({ base, path, written, use: continues && use !== "written" ? undefined : use });
    if (continues) paths.push({ base: last.base, path: `${last.path}/${path}`, written, use });
  }
  return paths;
}
