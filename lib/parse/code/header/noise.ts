// Comment lines that say nothing about what the code does: modelines, directives, licence prose.

import { type Rule, ruleMatching } from "../../../core/rule.ts";
import { isCopyrightLine, opensLicenseParagraph } from "../license/wording.ts";
import type { CommentLine } from "./comments.ts";
import { isUsualKey } from "./field.ts";

export const DIRECTIVES: Rule[] = [
  {
    name: "a directive for a job scheduler",
    pattern: /^(?:PBS|SBATCH|BSUB|OAR|MSUB|COBALT|PJM|\$) +-/,
    examples: ["SBATCH --time=1:00", "PBS -N feed", "$ -cwd"],
  },
  {
    name: "a setting for an editor",
    pattern: /^\*?-\*-.*-\*-\*?$|^(?:vim?|ex|kate):\s*\S|^(?:(?:file)?en)?coding\s*[:=]/i,
    examples: ["-*- mode: sh -*-", "vim: ts=2", "coding: utf-8"],
  },
  {
    name: "a shebang that is misplaced or misspelt",
    pattern: /^! ?\/|^\/(?:usr\/)?bin\/\w+(?: \w+)?$/,
    examples: ["!/bin/sh", "/usr/bin/env bash"],
  },
  {
    name: "a directive for a linter",
    pattern:
      /^shellcheck |^(?:eslint|jshint|jslint|tslint|stylelint|prettier|biome|deno-lint|deno-fmt)[- :]|^globals? [\w$]+(?:[,:].*)?$/i,
    examples: ["shellcheck disable=SC2086", "eslint-disable", "global window"],
    counterexamples: ["Global search and replace"],
  },
  {
    name: "a tool's name with a colon",
    pattern:
      /^(?:pylint|flake8|ruff|mypy|pyright|isort|fmt|yapf|rubocop|swiftlint|luacheck|phpcs|cspell|typed|go|swift-tools-version):/i,
    examples: ["pylint: disable=all"],
  },
  {
    name: "a directive for a compiler or a shell",
    pattern:
      /^(?:noqa|nolint|type: ignore|frozen_string_literal|\+build |clang-format |istanbul |@ts-|@flow\b|@jsx|<reference )|^compdef |^requires -\w|^@ ?\w+ ?= ?\w+$/i,
    examples: ["frozen_string_literal: true", "compdef feed", "Requires -Version 5"],
  },
  {
    name: "a marker that a tool writes or reads",
    pattern:
      /^(?:@\(#\)|\w+ )?\$(?:Id|Header)\b|^(?:end)?region\b|^PSScriptInfo$|A Pluto\.jl notebook|^==\/?User(?:Script|Style)==$|^(?:Commentary|Code):$|^IDE Options = |^<\/?copyright\b/i,
    examples: ["$Id: feed.sh $", "region Setup", "==UserScript==", "Commentary:", "IDE Options = PureBasic"],
  },
  {
    name: "what an editor writes into a new file",
    pattern:
      /^To change this (?:license header|template)|^and open the template in|^Click nbfs:|; (?:Recommended for (?:new scripts|performance)|Ensures a consistent starting|Enable warnings to assist)/,
    examples: ["To change this template, choose Tools", "SendMode Input ; Recommended for new scripts"],
  },
  {
    name: "a commented-out directive",
    pattern: /^#(?:SingleInstance|NoTrayIcon|NoEnv|Warn|Persistent|Include|IfWin\w+)\b/,
    examples: ["#NoTrayIcon"],
  },
  { name: "a reminder", pattern: /^(?:TODO|FIXME|XXX)\b/i, examples: ["TODO make it faster"] },
];

/** Blanks the noise. Licence prose runs to the end of its paragraph, or to a usual field. */
export function withoutNoise(lines: CommentLine[]): CommentLine[] {
  let inLicense = false;
  return lines.map(({ text, line }) => {
    const trimmed = text.trim().slice(0, 300);
    if (trimmed === "") {
      inLicense = false;
      return { text, line };
    }
    const key = /^@([\w.-]+)|^<([\w.-]+)>|^([\w -]+?)\s*:/.exec(trimmed)?.slice(1).find(Boolean);
    if (key !== undefined && isUsualKey(key)) inLicense = false;
    else if (key === undefined || key.includes(" ")) inLicense ||= opensLicenseParagraph(trimmed);
    const silent = inLicense || ruleMatching(DIRECTIVES, trimmed) || isCopyrightLine(trimmed);
    return { text: silent ? "" : text.replace(/ -\*-.*-\*-\s*$/, ""), line };
  });
}
