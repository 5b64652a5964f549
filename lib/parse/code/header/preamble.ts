// Lines that may come before the header, such as `<?php` and `@echo off`.

import type { Rule } from "../../../core/rule.ts";

export const PREAMBLE: Rule[] = [
  {
    name: "a restart under the right interpreter",
    pattern:
      /^(?:eval ['"](?:\(exit \$\?0\)' && eval ')?exec |exec \w*(?:tclsh|wish|expect|guile)|if (?:0|\$running_under_some_shell);$)/,
    examples: [`eval 'exec perl -S $0 "$@"'`, "if 0;", 'exec tclsh "$0" "$@"'],
  },
  { name: "PHP's opening", pattern: /^(?:<\?(?:php)?$|declare\(strict_types)/i, examples: ["<?php"] },
  {
    name: "a batch file's opening, or the label of its one subroutine",
    pattern: /^(?:@?echo off\b|@?setlocal\b|@?chcp \d|@if ?\(@?\w+\) ?== ?\(@?\w+\) |:[a-z]\w+(?: |$))/i,
    examples: ["@echo off", "@if (@X)==(@Y) @end /*", ":feed"],
  },
  {
    name: "a switch for strictness",
    pattern:
      /^(?:["']use strict["'];?$|use (?:strict|warnings|utf8);|Option (?:Explicit|Strict)|set(?: [-+][a-z]+(?: \w+)?){1,5};?$)/i,
    examples: ["use strict;", "Option Explicit", "set -eu", "set -o errexit -o nounset"],
  },
  {
    name: "clearing the screen or the workspace",
    pattern: /^(?:(?:@?cls|clc|clear|clear all|close all|clear-host|rm\(list ?= ?ls\(\)\))[;,]? ?){1,3}$/i,
    examples: ["cls", "clc; clear all;"],
  },
  {
    name: "an include guard",
    pattern: /^(?:#pragma once|#(?:ifndef|define) \w+_H(?:PP)?_*$)/i,
    examples: ["#ifndef FEED_H"],
  },
  {
    name: "the choice of a dialect",
    pattern: /^(?:#lang |from __future__ |\{-#.*#-\}$|use (?:AppleScript version|scripting additions|framework))/i,
    examples: ["#lang racket", "use scripting additions"],
  },
  {
    name: "a directive for the host",
    pattern: /^(?:#(?:Requires|NoEnv|SingleInstance|Persistent|Warn)\b|Attribute VB_)/i,
    examples: ["#SingleInstance Force", 'Attribute VB_Name = "Feed"'],
  },
];
