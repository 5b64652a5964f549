// Imports and other setup lines, which do none of the script's work.

import { type Rule, ruleMatching } from "../../../core/rule.ts";
import { isPreamble } from "../header/comments.ts";

export const SET_UP: Rule[] = [
  {
    name: "an import or a package",
    pattern:
      /^(?:import|from|use|using|require(?:_once|_relative)?|include(?:_once)?|package|module|namespace|library|source|open|extern crate|unit|program|uses|implicit)[ ("']/i,
    examples: ["import os", "use strict;"],
  },
  { name: "Julia's exports", pattern: /^export \w+(?:, ?\w+)*$/i, examples: ["export feed, count"] },
  {
    name: "a preprocessor's line",
    pattern: /^#\s?(?:include|import|pragma|ifndef|define|endif|target)\b/i,
    examples: ["#include <stdio.h>"],
  },
  {
    name: "a required module",
    pattern: /^(?:const|let|var|local) [^=]{1,80}= ?require\b/i,
    examples: ["local mp = require 'mp'"],
  },
  {
    name: "a setting of an SQL session",
    pattern: /^(?:set (?:nocount|transaction|ansi_|quoted_|xact_|serveroutput|echo|lines|pages)|go$|\\set )/i,
    examples: ["SET NOCOUNT ON"],
  },
  {
    name: "a Lisp's import",
    pattern: /^\((?:ns|require|in-package|use-modules|import) /i,
    examples: ["(require 'hens)"],
  },
  {
    name: "a shell's or a script's set-up",
    pattern:
      /^(?:\. \S|export (?:PATH|LC_ALL|LANG)=|IFS=|shopt |umask |Import-Module |Set-StrictMode |error_reporting\(|__\w+__ ?=|\[CmdletBinding|param ?\()/i,
    examples: [". ./lib.sh", "__version__ = 1"],
    counterexamples: ["feed --all"],
  },
];

export function isSetUp(line: string): boolean {
  return ruleMatching(SET_UP, line.trimStart()) !== undefined || isPreamble(line);
}
