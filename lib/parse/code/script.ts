// Whether a file is code, and which of its bytes are.

import { decodeText } from "../../core/decode.ts";
import type { Language } from "../../core/languages/mod.ts";
import { type Detected, detectLanguage, mayBeCode } from "../../core/languages/detect.ts";
import { extensionOf } from "../../core/paths.ts";
import { codeFormatOf, type ParseHooks } from "../hooks.ts";
import { choreOfFile } from "./chores.ts";
import type { CodeFormat } from "./code-format.ts";
import { type Code, parsePackagedCode } from "./code.ts";
import { isRequirementsFile, readNeeds, requirementsIn } from "./needs.ts";
import { styleSheetIn } from "./style-sheets.ts";
import { textFormOf } from "./text-form.ts";
import { possibleScriptIn } from "./unknown-language.ts";
import type { Entry } from "../entry.ts";

export type Script = Detected & {
  text: string;
  /** Binary data follows the text, as in a self-extracting installer. */
  hasPayload: boolean;
};

/** Cuts a script before the line on which appended binary data starts. Other files are returned whole. */
export function withoutPayload(bytes: Uint8Array): Uint8Array {
  const zero = bytes[0] === 0x23 && bytes[1] === 0x21 ? bytes.indexOf(0) : -1;
  if (zero === -1) return bytes;
  // A terminal's escape, bell and backspace do occur in scripts.
  const first = bytes.findIndex((byte) => byte < 0x07 || (byte > 0x0f && byte < 0x20 && byte !== 0x1b));
  return bytes.subarray(0, bytes.lastIndexOf(0x0a, first) + 1);
}

export function readScript(path: string, bytes: Uint8Array, languages: Language[]): Script | undefined {
  // A shebang's `#` is in the first four bytes, even after a byte-order mark.
  const mayHaveShebang = bytes.subarray(0, 4).includes(0x23) && decodeText(bytes.subarray(0, 16)).startsWith("#!");
  if (!mayHaveShebang && !mayBeCode(path, languages)) return undefined;
  const code = withoutPayload(bytes);
  const text = decodeText(code);
  const detected = detectLanguage(path, text, languages);
  return detected && { ...detected, text, hasPayload: code.length < bytes.length };
}

const NEVER_CODE =
  /^(?:txt|md|markdown|rst|adoc|org|tex|[sx]?html?|xml|svg|css|s[ac]ss|less|json\w?|ya?ml|toml|[ct]sv|diff|patch|log|map|lock|po|\d)$/;
const CODE_LINE =
  /^(?:(?:def|func|function|fn|sub|proc|procedure) \w+ ?[({]|#include [<"]|import [\w.]+;?$|from [\w.]+ import |\(def(?:un|ine|n) |\w+\(\) ?\{)/gim;

export function isNeverCode(path: string): boolean {
  return NEVER_CODE.test(extensionOf(path));
}

function looksLikeCode(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 4000);
  return !start.includes(0) && (Buffer.from(start).toString("latin1").match(CODE_LINE)?.length ?? 0) >= 2;
}

export type ParsedScript = Pick<
  Entry,
  | "code"
  | "guessed"
  | "chore"
  | "packaging"
  | "needs"
  | "textForm"
  | "startsSketch"
  | "looksLikeCode"
  | "possibleScript"
>;

export function isSketchFile(path: string): boolean {
  return /\.(?:ino|pde)$/i.test(path);
}

export function parseAs(
  path: string,
  text: string,
  language: Language,
  format?: CodeFormat,
): ParsedScript & { code: Code } {
  return {
    ...parsePackagedCode(path, text, language, format),
    chore: choreOfFile(path, text),
    needs: readNeeds(text, language.name),
    startsSketch: isSketchFile(path) ? /^[ \t]*(?:public )?void\s+setup ?\(/m.test(text) : undefined,
  };
}

export function parseScript(
  path: string,
  bytes: Uint8Array,
  languages: Language[],
  features: ParseHooks[] = [],
): ParsedScript {
  if (isRequirementsFile(path)) return { needs: requirementsIn(decodeText(bytes)) };
  const script = readScript(path, bytes, languages);
  if (!script)
    return isNeverCode(path)
      ? { possibleScript: styleSheetIn(path, bytes) }
      : { looksLikeCode: looksLikeCode(bytes), possibleScript: possibleScriptIn(path, bytes) };
  const { code, ...rest } = parseAs(path, script.text, script.language, codeFormatOf(path, features));
  return {
    ...rest,
    code: script.hasPayload ? { ...code, binary: true } : code,
    guessed: script.guessed,
    textForm: textFormOf(bytes, script.text),
  };
}
