// How each language opens a definition. A pattern reads a line without its indent, and captures the name.

import { lazily } from "../../../core/collections.ts";
import { C_FUNCTION, hasBody, METHOD } from "./braces.ts";

export type SymbolKind = "function" | "class" | "module" | "macro";

type Form = { kind: SymbolKind; pattern: RegExp; needsBody?: typeof hasBody };

export type Grammar = {
  forms: Form[];
  /** The opening and closing marks of multi-line comments and strings. */
  blocks: [RegExp, string][];
  /** Captures the word that ends it. */
  hereDocument?: RegExp | undefined;
};

const form = (kind: SymbolKind) => (pattern: RegExp) => ({ kind, pattern });
const [fn, type, module, macro] = [form("function"), form("class"), form("module"), form("macro")];
const braced = (pattern: RegExp): Form => ({ kind: "function", pattern, needsBody: hasBody });

const STARS: Grammar["blocks"] = [[/^\/\*/, "*/"]];
const QUOTES: Grammar["blocks"] = [
  [/^[^#"']*"""/, '"""'],
  [/^[^#"']*'''/, "'''"],
];
const HERE = /^[^#<]*<<(?<!\(\([^)]*)[-~]? ?["'\\]?([A-Za-z_]\w+)/;
const CAPITAL_HERE = /^[^#<]*<<<?[-~]?["']?([A-Z_]{2,})\b/;

const CLASS = type(
  /^(?:[a-z]+ ){0,4}?(?:enum class|enum struct|class|struct|interface|enum|trait|record|object|protocol|union) +([A-Za-z_$][\w$]*) *(?:$|[{:<([]|\/[/*]|(?:extends|implements|final|with|where)\b)/,
);
const keyword = (word: string): Form =>
  fn(new RegExp(`^(?:[a-z@]+ ){0,5}?${word} +(?:<[^>]*> *)?&?(?:[\\w<>]+\\.)?([A-Za-z_$][\\w$]*)`));

// prettier-ignore
const table = lazily((): [names: string, forms: Form[], blocks?: Grammar["blocks"], hereDocument?: RegExp][] => [
  ["PureBasic", [
    fn(/^(?:Runtime\s+)?Procedure(?:C|C?DLL)?(?:\$|\s*\.\s*\w+)?\s+(\w+\$?)\s*\(/i),
    type(/^(?:Structure|Interface)\s+(\w+)/i), module(/^Module\s+(\w+)/i), macro(/^Macro\s+(\w+\$?)/i)]],
  ["Shell", [fn(/^function\s+([\w:.+-]+)|^([A-Za-z_][\w:.+-]*)\s*\(\s*\)\s*(?:$|[{(#])/)], [], HERE],
  ["Fish,AWK,Gnuplot", [fn(/^func(?:tion)?\s+([\w:.-]+)/)]],
  ["Nushell", [fn(/^(?:export )?def (?:--\w+ )*(?:["']([^"']+)["']|([\w-]+))/)]],
  ["Python,Cython,Xonsh,Sage,Starlark,Mojo", [fn(/^(?:async\s+)?def\s+([\p{L}\w]+)\s*[([]/u), type(/^class\s+([\p{L}\w]+)\s*[(:[]/u)], QUOTES],
  ["GDScript", [keyword("func"), type(/^class(?:_name)? +(\w+)/)], QUOTES],
  ["JavaScript,TypeScript,TSX,ActionScript,QML", [
    fn(/^(?:[a-z]+ ){0,3}?function(?: +| ?\* *)([\w$]+)/), CLASS, type(/^(?:export )?type +(\w+) *[=<]/),
    fn(/^(?:(?:export )?(?:const|let|var) +|[\w$.]+\.)([\w$]+) *= *(?:async *)?(?:function\b|(?:\([^()]*\)(?::[^=]+| *)|[\w$]+ *)=>)/),
    fn(/^([\w$]+): *(?:async )?function\b/), braced(METHOD)], STARS],
  ["C,C++,Cuda,Objective-C,GLSL,HLSL", [
    CLASS, macro(/^# *define +(\w+)\(/), type(/^@implementation +(\w+)/), fn(/^[-+] *\([^()]+\) *(\w+)[^;]*$/), braced(C_FUNCTION)], STARS],
  ["C#,Java,Dart,D,Vala,Processing,Apex", [CLASS, braced(C_FUNCTION)], STARS],
  ["Groovy", [CLASS, fn(/^(?:[a-z]+ ){0,2}?def +(\w+) *\(/), braced(C_FUNCTION)], [...STARS, ...QUOTES]],
  ["Kotlin", [keyword("fun"), CLASS], [...STARS, ...QUOTES]],
  ["Scala", [keyword("def"), CLASS], [...STARS, ...QUOTES]],
  ["Swift", [keyword("func"), CLASS], [...STARS, ...QUOTES]],
  ["Go", [fn(/^func +(?:\([^()]*\) *)?(\w+)/), type(/^type +(\w+)/)], STARS],
  ["Rust,Zig,V,Gleam", [
    fn(/^(?:(?:[a-z]+(?:\(\w+\))?|"C") ){0,5}?fn +(\w+)/), macro(/^macro_rules! *(\w+)/), module(/^(?:pub )?mod +(\w+) *\{/),
    type(/^(?:pub(?:\(\w+\))? )?(?:(?:struct|enum|trait|union) +(\w+)|const (\w+) = (?:struct|enum|union)\b)/)], STARS],
  ["Ruby,Crystal", [fn(/^(?:private )?def +(?:self\.)?(\w+[?!=]?)/), type(/^class +([A-Z][\w:]*)/), module(/^module +([A-Z][\w:]*)/)], [[/^=begin/, "=end"]], CAPITAL_HERE],
  ["Perl,Raku", [fn(/^sub +([\w:]+)/), module(/^package +([\w:]+) *[;{]/)], [[/^=(?:pod|head\d|over|item|begin)\b/, "=cut"]], CAPITAL_HERE],
  ["PHP,Hack,Solidity,Haxe", [keyword("function"), CLASS], STARS, CAPITAL_HERE],
  ["OpenSCAD", [fn(/^function +(\w+)/), module(/^module +(\w+)/)], STARS],
  ["Lua,Luau", [fn(/^(?:local +)?(?:function +([\w.:]+)|([\w.]+) *= *function\b)/)], [[/^--\[\[/, "]]"], [/^--\[=\[/, "]=]"]]],
  ["SQL,PLSQL,PLpgSQL,TSQL", [fn(/^(?:create|alter) +(?:or +\w+ +)?(?:function|proc(?:edure)?|trigger) +([\w.$#"[\]]+)/i)], STARS],
  ["Haskell,Elm,PureScript", [fn(/^([a-z_][\w']*) +::? (?![^{]*[,}]$)/), type(/^(?:data|newtype|class|type(?: alias)?) +([A-Z]\w*)/)], [[/^\{-/, "-}"]]],
  ["Lisp,Scheme,Clojure,Fennel,Hy,Janet", [
    fn(/^\((?:(?:cl-)?def(?:un|n-?|method|generic|subst) +|define\*? +\()([^\s()^[]+)/),
    macro(/^\((?:(?:cl-)?defmacro|define-syntax) +([^\s()]+)/), type(/^\((?:cl-)?def(?:class|struct|record|protocol) +\(?([^\s()]+)/)], [[/^#\|/, "|#"]]],
  ["R", [fn(/^([\w.]+) *(?:<<?-|=) *function\b/)]],
  ["Julia", [fn(/^function +([\p{L}\w.!]+)/u), type(/^(?:mutable )?struct +(\w+)/), module(/^module +(\w+)/), macro(/^macro +(\w+)/)], [[/^#=/, "=#"], ...QUOTES]],
  ["MATLAB,Scilab", [fn(/^function +(?:[^=(%]*= *)?([\w.]+)/), type(/^classdef +(\w+)/)], [[/^%\{/, "%}"]]],
  ["Elixir", [fn(/^defp? +(\w+[?!]?)/), module(/^defmodule +([\w.]+)/), macro(/^defmacrop? +(\w+[?!]?)/)], QUOTES],
  ["Nim", [fn(/^(?:proc|func|method|iterator) +(\w+)/), macro(/^(?:macro|template) +(\w+)/)], [[/^#\[/, "]#"], ...QUOTES]],
  ["Tcl", [fn(/^proc +([\w:.-]+)/)]],
  ["PowerShell", [fn(/^(?:function|filter|workflow)\s+(?:(?:global|script|local|private):)?([\w.-]+)\s*(?:$|[{(#])/i), type(/^(?:class|enum) +(\w+) *(?:$|[{:])/i)],
    [[/^<#/, "#>"], [/@"\s*$/, '"@'], [/@'\s*$/, "'@"]]],
  ["Batch", [fn(/^:([A-Za-z_][\w.-]*)/)]],
  ["AppleScript", [fn(/^(?:on|to) +(?!error\b)(\w+)/)], [[/^\(\*/, "*)"]]],
  ["AutoHotkey", [CLASS, braced(METHOD)], STARS],
  ["AutoIt", [fn(/^Func\s+(\w+)/i)], [[/^#cs\b/, "#ce"], [/^#comments-start/, "#comments-end"]]],
  ["Visual Basic,VBScript,FreeBASIC,QuickBASIC,BASIC", [
    fn(/^(?:(?:Public|Private|Friend|Protected|Shared|Static|Overrides|Async) +){0,3}(?:Sub|Function|Property +[GLS]et) +(\w+)/i),
    type(/^(?:(?:Public|Private|Friend) +)?(?:Class|Structure|Type|Interface) +(\w+)\s*$/i), module(/^(?:Public +)?Module +(\w+)/i)]],
  ["Pascal", [fn(/^(?:class +)?(?:procedure|function|constructor|destructor) +([\w.]+)/i), type(/^(\w+) *= *(?:class|record|interface)\b(?!;)/i)], [[/^\(\*/, "*)"], [/^\{/, "}"]]],
  ["Fortran", [fn(/^(?!end|!)(?:[\w()*=]+ +){0,3}?(?:subroutine|function) +(\w+)/i), module(/^module +(\w+)\s*$/i)]],
  ["Vim script", [fn(/^(?:fu(?:n|nc|nction)?|def)!? +([\w:#.<>]+) *\(/)]],
  ["CMake", [fn(/^function *\( *(\w+)/i), macro(/^macro *\( *(\w+)/i)]],
]);

const grammars = lazily(
  () =>
    new Map(
      table().flatMap(([names, forms, blocks = [], hereDocument]) =>
        names.split(",").map((name): [string, Grammar] => [name, { forms, blocks, hereDocument }]),
      ),
    ),
);

export function grammarOf(language: string): Grammar | undefined {
  return grammars().get(language);
}
