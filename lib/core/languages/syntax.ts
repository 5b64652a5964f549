// Comment syntax, which Linguist does not record: listed for the better-known languages, else inferred from the file.

import { type Comments, comments, HASH, SEMICOLON, SLASHES } from "./language.ts";

const DOCSTRING = comments("#", ['"""', '"""']);

const SYNTAXES: [Comments, string][] = [
  [
    HASH,
    "Nushell,Elvish,Tcsh,sed,jq,Gnuplot,Makefile,CMake,Dockerfile,Just,Crystal,Janet,GDB,RouterOS Script,Puppet," +
      "KakouneScript,Raku,Praat,GAP,mcfunction,OpenRC runscript,Gentoo Ebuild,Talon,RobotFramework,QMake,Sieve,Zeek",
  ],
  [DOCSTRING, "Cython,Xonsh,Sage,Starlark,GDScript,Mojo,Snakemake,Vyper,Ren'Py"],
  [comments("#", ["###", "###"]), "CoffeeScript"],
  [comments("# //", ["/*", "*/"]), "HCL,Nix,Hack,Zephir"],
  [
    SLASHES,
    "ActionScript,AngelScript,Apex,Cuda,D,DTrace,GLSL,HLSL,WGSL,Metal,OpenCL,Haxe,OpenSCAD,Processing,QML,Solidity," +
      "V,Vala,Odin,Gleam,Verilog,SystemVerilog,ImageJ Macro,Game Maker Language,SuperCollider,ChucK,Pawn,SourcePawn," +
      "Squirrel,SQF,LSL,MQL4,MQL5,Nextflow,Reason,ReScript,Scilab,Stan,Wren,YARA,Yacc,Lex,Power Query,Asymptote",
  ],
  [comments("% #", ["%{", "%}"]), "MATLAB"],
  [comments("%", ["/*", "*/"]), "Prolog,Mercury,Logtalk,MiniZinc,LilyPond,MetaPost"],
  [comments("--", ["{-", "-}"]), "Elm,PureScript,Idris,Agda"],
  [comments("--", ["--[[", "]]"]), "Luau,MoonScript,Teal,Terra"],
  [comments("--", ["/*", "*/"]), "Ada,VHDL,Eiffel,MAXScript,HiveQL,PigLatin"],
  [comments("--", ["/-", "-/"]), "Lean"],
  [comments("", ["(*", "*)"]), "OCaml,Standard ML,Wolfram Language,Rocq Prover,Isabelle,Modula-3,Oberon"],
  [comments("//", ["(*", "*)"]), "F#,F*"],
  [SEMICOLON, "Fennel,Hy,NewLisp,LFE,Rebol,Red,LLVM,IDL,Inno Setup,BlitzBasic,Csound,WebAssembly"],
  [comments("; #", ["/*", "*/"]), "NSIS"],
  [comments(";", ["/*", "*/"]), "mIRC Script"],
  [comments("' rem"), "FreeBASIC,QuickBASIC,BASIC,BlitzMax,Brightscript"],
  [comments("!"), "Fortran,Factor"],
  [comments("\\"), "Forth"],
  [comments("* //", ["/*", "*/"]), "Stata"],
  [comments("", ["/*", "*/"], ["%*", ";"], ["*", ";"]), "SAS"],
  [comments('* "'), "ABAP"],
  [comments("dnl #"), "M4"],
  [comments("", ["/*", "*/"]), "REXX,PL/I"],
  [comments("", ["<!--", "-->"]), "XSLT,XProc"],
  [comments("", ["(:", ":)"]), "XQuery"],
  [comments("⍝"), "APL"],
  [comments("NB."), "J"],
];

export function listedSyntax(name: string): Comments | undefined {
  return SYNTAXES.find(([, names]) => names.split(",").includes(name))?.[0];
}

const BLOCKS: [string, string][] = [
  ["/*", "*/"],
  ["(*", "*)"],
  ["{-", "-}"],
  ["#|", "|#"],
  ["<#", "#>"],
  ['"""', '"""'],
];

/** The mark that the file opens with. A space or a repeat must follow, since `#include` and `%token` are code. */
export function inferredSyntax(text: string): Comments {
  const opening = text.slice(0, 2000).replace(/^#!.*/, "").trimStart();
  const block = BLOCKS.find(([open]) => opening.startsWith(open));
  const line = /^(#|\/\/|--|;|%|!|'|\\|::|rem)(?:\s|\1|[-=*]{3})/i.exec(opening)?.[1]?.toLowerCase();
  if (line === "//" || block?.[0] === "/*") return SLASHES;
  return block ? comments("", block) : comments(line ?? "");
}
