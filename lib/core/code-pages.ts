// Tells the code page of text that is not UTF-8: from what the file declares, or else from its bytes.

import { analyse } from "chardet";

/** Windows' numbers for code pages, where `TextDecoder` knows them by another name. */
const NAMES: Record<string, string> = { 874: "windows-874", 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5" };

/**
 * The name by which `TextDecoder` knows a code page. Undefined for Unicode and Windows-1252, which are tried anyway.
 */
function knownName(label: string): string | undefined {
  const number = /^(?:cp)?(\d+)$/i.exec(label)?.[1];
  try {
    const { encoding } = new TextDecoder(number ? (NAMES[number] ?? `cp${number}`) : label);
    return ["utf-8", "windows-1252"].includes(encoding) || encoding.startsWith("utf-16") ? undefined : encoding;
  } catch {
    return undefined;
  }
}

function latin1(bytes: Uint8Array, length: number): string {
  return Buffer.from(bytes.subarray(0, length)).toString("latin1");
}

/** From `# coding: gbk`, as Python, Ruby and editors read it, or from a batch file's `chcp 1251`. */
export function declaredCodePage(bytes: Uint8Array): string | undefined {
  const start = latin1(bytes, 2000);
  const label =
    /^(?:.*\r?\n)?.*coding[:=] *([\w-]+)/.exec(start.slice(0, 300))?.[1] ?? /^@?chcp (\d+)/im.exec(start)?.[1];
  return label === undefined ? undefined : knownName(label);
}

const SEARCHED_BYTES = 200_000;
const SAMPLE_BYTES = 4000;
/** The text around non-ASCII bytes. Only this is sampled, since the English in the code would mislead the detector. */
const FOREIGN_TEXT =
  /(?:[a-z]{1,12} ){0,3}[a-z]{0,12}[\x80-\xff](?:[ -~]{0,16}[\x80-\xff])*[@-~]{0,12}(?: [a-z]{1,12}){0,3}/gi;
/** A character class such as `[a-zäöå]`. Its run of accented letters would look like a non-Latin script. */
const CHARACTER_CLASS = /\[[^\s[\]]{1,80}\]/g;
const LATIN = /^(?:windows-125[04]|iso-8859-2)$/;
/** Fewer accented letters cannot tell Latin code pages apart, unless one decodes to a symbol inside a word. */
const FEWEST_ACCENTS = 12;
const SYMBOL_IN_WORD = /[a-z][\x9c\x9f\xa3\xb1\xb3\xb6\xb9\xbc\xbe\xbf\xfd\xfe][a-z]/i;

function share(text: string, part: RegExp, whole: RegExp): number {
  return (text.match(part)?.join("").length ?? 0) / (text.match(whole)?.length ?? 1);
}

/** Whether nearly all that is not ASCII reads as letters, with no capital in the middle of a word. */
function decodesToLetters(text: string): boolean {
  const odd =
    /[\ufffd\x80-\x9f\ue000-\uf8ff]|\p{Ll}(?![A-Z])\p{Lu}|(?![\0-\x7f\u2010-\u2026\u3000-\u30ff\uff01-\uff5e«»№])[^\p{L}\p{M}]/gu;
  return share(text, odd, /[^\0-\x7f]/g) < 0.1;
}

/** Undefined where the text reads as Windows-1252, or no code page fits. */
export function guessedCodePage(bytes: Uint8Array): string | undefined {
  const whole = latin1(bytes, SEARCHED_BYTES);
  if (whole.includes("\0")) return undefined;
  const text = (whole.replace(CHARACTER_CLASS, "").match(FOREIGN_TEXT) ?? []).join(" ").slice(0, SAMPLE_BYTES);
  const sample = Buffer.from(text, "latin1");
  // In Western words, accents stand alone or in pairs.
  const isLatin = share(text, /([\x80-\xff])(?!\1\1)[\x80-\xff]{2,}/g, /[\x80-\xff]/g) < 0.4;
  const accents = text.match(/[\x80-\xff]/g)?.length ?? 0;
  if (isLatin && accents < FEWEST_ACCENTS && !SYMBOL_IN_WORD.test(text)) return undefined;
  // The detector tells the two Central European code pages apart only by bytes that one of them lacks.
  const central = /[\xb1\xb6\xbc]/.test(text) ? "iso-8859-2" : "windows-1250";
  const matches = analyse(sample);
  const western = matches.find(({ name }) => /8859-1$|1252/.test(name))?.confidence ?? 0;
  const names = matches
    .filter(({ confidence }) => confidence >= (isLatin ? Math.max(20, western * 1.3) : 10))
    .flatMap(({ name }) => knownName(name === "ISO-8859-2" ? central : name) ?? [])
    .filter((name) => (isLatin ? LATIN.test(name) : !/^windows-125[0478]|^iso-8859-2/.test(name)));
  // The detector does not know CP866, the Cyrillic code page of DOS.
  return [...names, ...(isLatin ? [] : ["ibm866"])].find((name) =>
    decodesToLetters(new TextDecoder(name).decode(sample)),
  );
}
