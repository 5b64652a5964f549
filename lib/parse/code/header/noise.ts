// Comment lines that say nothing about what the code does: modelines, directives, licence prose.

import { isCopyrightLine, opensLicenseParagraph } from "../license/wording.ts";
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
  /^compdef |^requires -\w/,
  /^@ ?\w+ ?= ?\w+$/,
  /^PSScriptInfo$|A Pluto\.jl notebook/,
  /^==\/?User(?:Script|Style)==$/,
  /^(?:Commentary|Code):$/,
  /^IDE Options = /,
  /^(?:TODO|FIXME|XXX)\b/,
);

/** Blanks the noise. Licence prose runs to the end of its paragraph, or to a usual field. */
export function withoutNoise(lines: CommentLine[]): CommentLine[] {
  let inLicense = false;
  return lines.map(({ text, line }) => {
    const trimmed = text.trim().slice(0, 300);
    const key = /^@([\w.-]+)|^<([\w.-]+)>|^([\w -]+?)\s*:/.exec(trimmed)?.slice(1).find(Boolean);
    if (trimmed === "" || (key !== undefined && isUsualKey(key))) inLicense = false;
    else if (key === undefined || key.includes(" ")) inLicense ||= opensLicenseParagraph(trimmed);
    const silent = inLicense || DIRECTIVE.test(trimmed) || isCopyrightLine(trimmed);
    return { text: silent ? "" : text.replace(/ -\*-.*-\*-\s*$/, ""), line };
  });
}
