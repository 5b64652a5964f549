// Comment lines that say nothing about what the code does: modelines, directives, licence prose.

import type { CommentLine } from "./comments.ts";
import { isUsualKey } from "./field.ts";

export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map((pattern) => pattern.source).join("|"), "i");
}

const DIRECTIVE = anyOf(
  /^-\*-.*-\*-$/,
  /^(?:vim?|ex|kate):\s*\S/,
  /^(?:(?:file)?en)?coding\s*[:=]/,
  /^!\//,
  /^shellcheck /,
  /^(?:eslint|jshint|jslint|tslint|stylelint|prettier|biome|deno-lint|deno-fmt)[- :]/,
  /^globals? [\w$]+(?:[,:].*)?$/,
  /^(?:pylint|flake8|ruff|mypy|pyright|isort|fmt|yapf|rubocop|swiftlint|luacheck|phpcs|cspell|typed|go|swift-tools-version):/,
  /^(?:noqa|nolint|type: ignore|frozen_string_literal|\+build |clang-format |istanbul |@ts-|@flow\b|@jsx|<reference )/,
  /^\$Id\b/,
  /^(?:end)?region\b/,
  /^compdef /,
  /^@ ?\w+ ?= ?\w+$/,
  /^PSScriptInfo$|A Pluto\.jl notebook/,
  /^==\/?User(?:Script|Style)==$/,
  /^(?:Commentary|Code):$/,
  /^IDE Options = /,
  /^(?:TODO|FIXME|XXX)\b/,
);

const NOTICE = anyOf(/^copyright\b(?!\s*:)/, /^(?:\(c\)|©)/, /^all rights reserved/, /^SPDX-FileCopyrightText/);

// The openings of the paragraphs of the common licences.
const LICENSE_PROSE = anyOf(
  /^\W*(?:the )?(?:mit|isc|bsd|apache|gnu|mozilla|boost|zlib)\b.{0,40}licen[sc]e\b.{0,30}$/,
  /^\W*(?:the )?unlicense\W*$/,
  /^permission (?:is (?:hereby )?granted|to use, copy)/,
  /^the above copyright/,
  /software is provided/,
  /^(?:this|the) .{0,40} (?:is|are) (?:licen[sc]ed|released|distributed|subject to|provided ["'“]?as)/,
  /is free (?:software|and unencumbered)/,
  /is distributed in the hope/,
  /^you (?:should have received|may obtain a copy)/,
  /^(?:licen[sc]ed|released|distributed) (?:under|to the)/,
  /^unless required by/,
  /^this file is part of/,
  /^(?:[\d.*-]+ )?redistributions? (?:and use|of source|in binary)/,
  /^(?:[\d.*-]+ )?neither the name/,
  /^use of this source code is governed/,
  /^anyone is free to copy/,
  /^in jurisdictions that/,
  /^for more information, please refer to/,
  /^for the full copyright/,
  /^see (?:the )?(?:file )?["']?(?:LICEN[SC]E|COPYING)/,
  /^\d\. (?:the origin of this|altered source|this notice may not)/,
);

/** Blanks the noise. Licence prose runs to the end of its paragraph, or to a usual field. */
export function withoutNoise(lines: CommentLine[]): CommentLine[] {
  let inLicense = false;
  return lines.map(({ text, line }) => {
    const trimmed = text.trim().slice(0, 300);
    const key = /^@([\w.-]+)|^<([\w.-]+)>|^([\w -]+?)\s*:/.exec(trimmed)?.slice(1).find(Boolean);
    if (trimmed === "" || (key !== undefined && isUsualKey(key))) inLicense = false;
    else if (key === undefined || key.includes(" ")) inLicense ||= LICENSE_PROSE.test(trimmed);
    const silent = inLicense || DIRECTIVE.test(trimmed) || NOTICE.test(trimmed);
    return { text: silent ? "" : text.replace(/ -\*-.*-\*-\s*$/, ""), line };
  });
}
