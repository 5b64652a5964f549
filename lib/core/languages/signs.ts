// Tells apart the languages that share an extension, by lines that only one of them would hold.

import { ownValue } from "../collections.ts";

/** The languages are tried in order. One without a pattern is the fallback. */
type Signs = [name: string, sign?: RegExp][];

/** Matches at the start of a line, past a bounded indent. */
function line(pattern: RegExp, flags = ""): RegExp {
  return new RegExp(`^[ \\t]{0,40}(?:${pattern.source})`, `m${flags}`);
}

const OBJECTIVE_C = line(/@(?:interface|implementation|protocol|property|end|import)\b|#import [<"]/);
const CPP = line(
  /template ?<|(?:using )?namespace \w|(?:public|private|protected):|class \w+ ?[:{]|constexpr |#include <[a-z_]+>|(?![/*])[^\n/"]{0,80}\b(?:std::\w|vector<|operator ?[(<=+[])/,
);
// C++ that lacks the usual keywords: a reference, a range loop, template arguments, a constructor, a const method.
const CPP_IDIOM = line(
  /(?![/*])[^\n/"]{0,120}(?:[(,] ?(?:const )?[\w<>]{1,30}& \w+[,)]|\bfor ?\((?:const )?\w+&? \w+ ?:|\w<(?:int|double|float|char|long|bool)[>,]|\) ?: \w+\([^\n]{0,80}\) ?\{|\) const \{)/,
);
const C_LIKE = line(/#(?:include|define|ifndef|pragma)\b/);
const PERL = line(/use (?:strict|warnings|v?5|Test)|my [$@%(]|package \w[\w:]*;/);
const PROLOG = line(/:- ?[a-z]|[a-z]\w*(?:\([^\n]{0,200}\))? ?(?::-|-->)/);
const RAKU = line(/use v6|unit (?:module|class) |(?:multi )?sub MAIN\b/);
const PHP = /<\?php/;
const SHADER = line(/#version \d|(?:uniform|varying|precision) \w|void main(?:Image)? ?\(/);
const BASIC = line(/Attribute VB_|(?:Public |Private )?(?:Sub|Function) \w|VERSION \d/);
const PASCAL = line(/(?:program|unit) \w+;|\{\$mode|end[;.]$/, "i");
const ASSEMBLY = line(
  /\.(?:text|data|globa?l|section|macro|equ|org|include)\b|%(?:macro|define)\b|\w+:?[ \t]+equ\b/,
  "i",
);
const FORTRAN = line(/(?:subroutine|program|implicit) \w/, "i");
const FORTH = line(/: \S+ /);
const SQL = line(/(?:create|alter|select|declare) /, "i");
const JAVASCRIPT = line(/function \w+ ?\(|(?:const|let|var) \w+ = /);

const SIGNS: Record<string, Signs> = {
  h: [["Objective-C", OBJECTIVE_C], ["C++", CPP], ["C++", CPP_IDIOM], ["C"]],
  m: [
    ["Objective-C", OBJECTIVE_C],
    ["Objective-C", C_LIKE],
    ["Mercury", line(/:- module /)],
    ["Wolfram Language", line(/\(\*|BeginPackage\[/)],
    ["MATLAB", line(/%|function\b|classdef |end(?:if|for|function)?;?$|clc\b|clear\b|disp\(|figure\b/)],
    ["Objective-C", line(/\/[/*]/)],
    ["MATLAB"],
  ],
  pl: [["Raku", RAKU], ["Perl", PERL], ["Prolog", PROLOG], ["Perl"]],
  pm: [["Raku", RAKU], ["Perl"]],
  r: [["Rebol", line(/REBOL ?\[/, "i")], ["R"]],
  cl: [["OpenCL", line(/(?:__)?kernel void /)], ["Lisp"]],
  t: [
    ["Raku", RAKU],
    ["Perl", PERL],
  ],
  inc: [
    ["PHP", PHP],
    ["Pascal", PASCAL],
    ["Assembly", ASSEMBLY],
    ["SourcePawn", line(/(?:stock|native) \w/)],
  ],
  as: [
    ["ActionScript", line(/package\b|import flash/)],
    ["AngelScript", line(/(?:void|class) \w/)],
  ],
  cls: [
    ["Visual Basic", BASIC],
    ["Apex", line(/(?:public|global|private) (?:\w+ ){0,3}class /)],
  ],
  frm: [["Visual Basic", BASIC]],
  bi: [["FreeBASIC", line(/declare |#define /, "i")]],
  d: [
    ["D", line(/(?:module|import) [\w.]+/)],
    ["DTrace", line(/#pragma D |\w*:\w*:\w*:\w|BEGIN\b/)],
  ],
  e: [["Eiffel", line(/feature\b/)]],
  f: [
    ["Fortran", FORTRAN],
    ["Forth", FORTH],
  ],
  for: [
    ["Fortran", FORTRAN],
    ["Forth", FORTH],
  ],
  fs: [
    ["F#", line(/(?:let|open|module|namespace|type) /)],
    ["GLSL", SHADER],
    ["Forth", FORTH],
  ],
  frag: [["GLSL", SHADER]],
  shader: [
    ["ShaderLab", line(/Shader "/)],
    ["GLSL", SHADER],
  ],
  fx: [["HLSL", line(/(?:float[234]|technique|sampler|uniform)\b/)]],
  gd: [
    ["GDScript", line(/(?:extends|func|class_name) /)],
    ["GAP", line(/Declare\w+\(/)],
  ],
  gml: [["Game Maker Language", line(/\/\/|var |function |#define /)]],
  gs: [
    ["GLSL", SHADER],
    ["JavaScript", JAVASCRIPT],
  ],
  es: [["JavaScript", JAVASCRIPT]],
  jq: [["jq"]],
  l: [
    ["Lex", line(/%%/)],
    ["Lisp", line(/\(def/)],
    ["PicoLisp", line(/\(de /)],
  ],
  ml: [["Standard ML", line(/(?:fun|structure|datatype) \w/)], ["OCaml"]],
  ms: [["MAXScript", line(/--|(?:fn|rollout|macroScript) \w/, "i")]],
  ncl: [["NCL", line(/load "|begin$/)]],
  p: [
    ["Gnuplot", line(/s?plot |set term/)],
    ["Pascal", PASCAL],
  ],
  plt: [
    ["Gnuplot", line(/s?plot |set term/)],
    ["Prolog", PROLOG],
  ],
  pml: [["Promela", line(/(?:active )?proctype |init ?\{/)], ["PyMOL"]],
  pp: [
    ["Pascal", PASCAL],
    ["Puppet", line(/(?:class|define|node) \S|\w+ +=> /)],
  ],
  pro: [
    ["Prolog", PROLOG],
    ["IDL", line(/(?:pro|function) \w|;/, "i")],
  ],
  qs: [["Q#", line(/(?:namespace|operation) /)]],
  re: [["Reason", line(/(?:let|open|module) /)]],
  rpy: [["Ren'Py"]],
  rsc: [
    ["RouterOS Script", line(/[:/][a-z]+ /)],
    ["Rascal", line(/module /)],
  ],
  s: [["Assembly"]],
  sc: [["Scala", line(/(?:import|val|def|object) /)], ["SuperCollider"]],
  st: [["Smalltalk", /\bsubclass: |\bmethodsFor: /]],
  v: [
    ["Rocq Prover", line(/(?:Require|Theorem|Lemma|Definition|Inductive) /)],
    ["V", line(/(?:pub )?fn /)],
    ["Verilog", line(/module \w|`(?:timescale|define)/)],
  ],
  ddl: [["SQL", SQL]],
  prc: [["SQL", SQL]],
  nu: [["Nushell"]],
  asy: [["Asymptote", line(/import \w|size\(|draw\(/)]],
  sol: [["Solidity", line(/pragma solidity|(?:contract|library|interface) \w/)]],
  scd: [["SuperCollider", line(/\/\/|SynthDef|\($/)]],
  odin: [["Odin", line(/package \w/)]],
  mojo: [["Mojo"]],
  mqh: [["MQL5"]],
  cairo: [["Cairo"]],
  cake: [["C#", line(/Task\(|#addin|#tool/)]],
  ss: [["Scheme", line(/\(define/)]],
  sls: [["Scheme", line(/\(library/)]],
  ks: [["KerboScript", line(/(?:set|lock) \w+ to /, "i")]],
  ash: [
    ["KoLmafia ASH", line(/void main\(/)],
    ["Shell", line(/#!|fi$|done$/)],
  ],
  nas: [
    ["Assembly", ASSEMBLY],
    ["Nasal", line(/var \w+ = /)],
  ],
  cgi: [
    ["PHP", PHP],
    ["Perl", PERL],
  ],
};

export function hasSigns(extension: string): boolean {
  return ownValue(SIGNS, extension) !== undefined;
}

/** The language's name, if the start of the text settles it. */
export function nameBySigns(extension: string, text: string): string | undefined {
  const start = text.slice(0, 16_000);
  return ownValue(SIGNS, extension)?.find(([, sign]) => sign?.test(start) ?? true)?.[0];
}
