// Filters that quote a value for YAML, CSV or Markdown. Liquid has `json` already.

import { type Liquid, toValue } from "liquidjs";
import { decodePath, relativeLink } from "../../core/paths.ts";
import { asAddress } from "../../parse/prose/escape-markdown.ts";

function textOf(given: unknown): string {
  const value: unknown = toValue(given);
  return Array.isArray(value) ? value.map(textOf).join(", ") : String((value as string | undefined) ?? "");
}

/** JSON is valid YAML, except for a few characters that must be escaped. The quotes keep `1.10` and `no` strings. */
function asYaml(value: unknown): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(toValue(value) ?? null).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escape);
}

/** A spreadsheet would run a value that starts like a formula. */
function asCsv(value: unknown): string {
  const text = textOf(value).replace(/^(?![+-]?\d+(?:\.\d+)?$)(?=[=+@\t\r-])/, "'");
  return `"${text.replaceAll('"', '""')}"`;
}

const CODE_OR_ADDRESS = /((?<!`)`(?:(?!<!--)[^`\\]){1,200}`(?!`)|https?:\/\/[\w./~%?=&#:+@-]{1,500})/;
// An underscore within a word starts no emphasis, and is left readable.
const MARKUP = /[\\`*[\]<>|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w{1,32};)/gu;

/** One line that reads as the value, also in a table's cell. Code in backticks stays code, and an address a link. */
function asMarkdown(value: unknown): string {
  return textOf(value)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .split(CODE_OR_ADDRESS)
    .map((part, at) => part.replace(at % 2 === 1 ? /\|/g : MARKUP, "\\$&"))
    .join("")
    .replace(/^(?=#|[+-] )|(?<=^\d{1,9})(?=[.)] )/, "\\");
}

/** `/a/b c.sh` as a link from a file in `folder`. A full address stays as it is. */
function linkFrom(folder: string, value: unknown): string {
  const link = textOf(value);
  return asAddress(link.startsWith("/") ? relativeLink(folder, decodePath(link.slice(1))) : link);
}

export function setQuotingFilters(liquid: Liquid, folder: () => string): void {
  liquid.registerFilter("yaml", asYaml);
  liquid.registerFilter("csv", asCsv);
  liquid.registerFilter("markdown", asMarkdown);
  liquid.registerFilter("relative", (value: unknown) => linkFrom(folder(), value));
}
