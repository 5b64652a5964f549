// The one table of languages: which files are code, and how their comments look.

import { ownValue } from "./collections.ts";
import { extensionOf } from "./paths.ts";

export type Language = {
  name: string;
  extensions: string[];
  /** Programs named in a shebang. */
  interpreters: string[];
  lineComments: string[];
  /** Opening and closing marks; docstrings count. */
  blockComments: [string, string][];
  /** The highlight.js grammar. */
  highlight: string;
};

type Comments = Pick<Language, "lineComments" | "blockComments">;

function comments(line: string, ...blockComments: [string, string][]): Comments {
  return { lineComments: words(line), blockComments };
}

function words(list: string): string[] {
  return list.split(" ").filter(Boolean);
}

function language(name: string, extensions: string, highlight: string, syntax: Comments, interpreters = ""): Language {
  return { name, extensions: words(extensions), interpreters: words(interpreters), highlight, ...syntax };
}

const HASH = comments("#");
const SLASHES = comments("//", ["/*", "*/"]);
const SEMICOLON = comments(";");

export const PUREBASIC = language("PureBasic", "pb pbi pbf sb sbi", "purebasic", SEMICOLON);

const BUILT_IN: Language[] = [
  PUREBASIC,
  language("Shell", "sh bash zsh ksh command", "bash", HASH, "sh bash zsh ksh dash ash"),
  language("Fish", "fish", "bash", HASH, "fish"),
  language(
    "Python",
    "py pyw",
    "python",
    comments("#", ['"""', '"""'], ["'''", "'''"], ['r"""', '"""'], ['u"""', '"""']),
    "python pypy uv",
  ),
  language("JavaScript", "js mjs cjs jsx", "javascript", SLASHES, "node nodejs zx"),
  language("TypeScript", "ts mts cts tsx", "typescript", SLASHES, "deno bun tsx ts-node"),
  language("C", "c h", "c", SLASHES),
  language("C++", "cpp cc cxx hpp hh hxx ino", "cpp", SLASHES),
  language("C#", "cs csx", "csharp", SLASHES),
  language("Objective-C", "m mm", "objectivec", SLASHES),
  language("Java", "java", "java", SLASHES),
  language("Kotlin", "kt kts", "kotlin", SLASHES),
  language("Scala", "scala", "scala", SLASHES),
  language("Groovy", "groovy", "groovy", SLASHES, "groovy"),
  language("Dart", "dart", "dart", SLASHES),
  language("Go", "go", "go", SLASHES),
  language("Rust", "rs", "rust", SLASHES),
  language("Zig", "zig", "", comments("//")),
  language("Swift", "swift", "swift", SLASHES, "swift"),
  language("Ruby", "rb rake", "ruby", comments("#", ["=begin", "=end"]), "ruby"),
  language("Perl", "pl pm", "perl", comments("#", ["=pod", "=cut"], ["=head1 NAME", "="]), "perl"),
  language("PHP", "php", "php", comments("// #", ["/*", "*/"]), "php"),
  language("Lua", "lua", "lua", comments("--", ["--[[", "]]"], ["--[=[", "]=]"]), "lua luajit"),
  language("SQL", "sql", "sql", comments("--", ["/*", "*/"])),
  language("Haskell", "hs", "haskell", comments("--", ["{-", "-}"]), "runhaskell runghc"),
  language("Lisp", "lisp lsp cl el", "lisp", comments(";", ["#|", "|#"]), "sbcl clisp emacs"),
  language("Scheme", "scm rkt", "scheme", comments(";", ["#|", "|#"]), "guile racket"),
  language("Clojure", "clj cljs bb", "clojure", SEMICOLON, "bb"),
  language("R", "r", "r", comments("#' #"), "Rscript"),
  language("Julia", "jl", "julia", comments("#", ["#=", "=#"], ['"""', '"""']), "julia"),
  language("Elixir", "ex exs", "elixir", HASH, "elixir"),
  language("Erlang", "erl", "erlang", comments("%"), "escript"),
  language("Nim", "nim", "nim", comments("#", ["#[", "]#"])),
  language("Tcl", "tcl", "tcl", HASH, "tclsh wish expect"),
  language("AWK", "awk", "awk", HASH, "awk gawk"),
  language("PowerShell", "ps1 psm1", "powershell", comments("#", ["<#", "#>"]), "pwsh powershell"),
  language("Batch", "bat cmd", "dos", comments(":: @rem rem")),
  language("AppleScript", "applescript", "applescript", comments("-- #", ["(*", "*)"]), "osascript"),
  language("AutoHotkey", "ahk ah2", "autohotkey", comments(";", ["/*", "*/"])),
  language("AutoIt", "au3", "autoit", comments(";", ["#cs", "#ce"])),
  language("Visual Basic", "vb bas vba", "vbnet", comments("' rem")),
  language("VBScript", "vbs", "vbscript", comments("' rem")),
  language("Pascal", "pas dpr", "delphi", comments("//", ["(*", "*)"], ["{", "}"])),
  language("Vim script", "vim", "vim", comments('"')),
  language("Assembly", "asm", "x86asm", SEMICOLON),
];

type LanguageSettings = Record<string, { [Key in keyof Omit<Language, "name">]?: Language[Key] | undefined }>;

/** The user's languages come first, and one with a built-in name extends the built-in. */
export function languageTable(configured: LanguageSettings): Language[] {
  const added = Object.entries(configured).map(([name, given]): Language => {
    const base =
      BUILT_IN.find((each) => each.name.toLowerCase() === name.toLowerCase()) ?? language(name, "", "", comments(""));
    return {
      name: base.name,
      extensions: [
        ...(given.extensions ?? []).map((each) => each.replace(/^\./, "").toLowerCase()),
        ...base.extensions,
      ],
      interpreters: [...(given.interpreters ?? []), ...base.interpreters],
      lineComments: given.lineComments ?? base.lineComments,
      blockComments: given.blockComments ?? base.blockComments,
      highlight: given.highlight ?? base.highlight,
    };
  });
  return [...added, ...BUILT_IN.filter((each) => !ownValue(configured, each.name))];
}

export function languageByName(path: string, table: Language[]): Language | undefined {
  const extension = extensionOf(path);
  return table.find((each) => each.extensions.includes(extension));
}

/** `#!/usr/bin/env -S python3.12 -u` gives Python. */
export function languageByShebang(text: string, table: Language[]): Language | undefined {
  const programs = words(/^#!(.*)/.exec(text)?.[1]?.replace(/\t/g, " ") ?? "").map((word) =>
    word.replace(/^.*\/|[\d.]+$/g, ""),
  );
  return programs.map((program) => table.find((each) => each.interpreters.includes(program))).find(Boolean);
}
