// SPDX identifiers and expressions, in any letter case.

import spdxExceptionsDeprecated from "spdx-exceptions/deprecated.json" with { type: "json" };
import spdxExceptions from "spdx-exceptions/index.json" with { type: "json" };
import parseExpression from "spdx-expression-parse";
import spdxDeprecated from "spdx-license-ids/deprecated.json" with { type: "json" };
import spdxIds from "spdx-license-ids/index.json" with { type: "json" };
import { lazily, memoizeByText } from "../../../core/collections.ts";

const LONGEST_EXPRESSION = 300;

const spellings = lazily(() => {
  const words = [...spdxIds, ...spdxDeprecated, ...spdxExceptions, ...spdxExceptionsDeprecated, "AND", "OR", "WITH"];
  return new Map(words.map((word) => [word.toLowerCase(), word]));
});

function respelled(word: string): string {
  return (
    spellings().get(word.toLowerCase()) ??
    word.replace(/^licenseref-/i, "LicenseRef-").replace(/^documentref-/i, "DocumentRef-")
  );
}

/** `mit or apache-2.0` gives `MIT OR Apache-2.0`. Undefined for anything but a valid expression. */
export function spdxExpression(text: string): string | undefined {
  if (text.length > LONGEST_EXPRESSION || !/^[\w\s.+:()-]+$/.test(text)) return undefined;
  const expression = text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/[\w.-]+/g, respelled);
  return isValid(expression) ? expression : undefined;
}

/** The parser is slow, and a collection repeats the same few. */
const isValid = memoizeByText((expression: string): boolean => {
  try {
    parseExpression(expression);
    return true;
  } catch {
    return false;
  }
});
