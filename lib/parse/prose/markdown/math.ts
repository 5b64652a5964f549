// Tells a formula from the dollars of prices and variables. As on GitHub, a formula stands apart from the words
// around it, and holds no code.

// Chinese, Japanese and Korean letters do not count, since these scripts put no space around a formula.
const WORD = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}])[\p{L}\p{N}]`;
const TEX = String.raw`(?:[^$\x60\\]|\\[^])+`;
const ENDED = String.raw`(?!_?${WORD}|[({$])`;

const FORMULA = new RegExp(
  [
    String.raw`\$\x60[^\x60]+\x60\$`,
    String.raw`(?<!${WORD}|\$)\$\$(?:[^$\x60\\]|\\[^]|\$(?!\$))+\$\$(?!${WORD})`,
    String.raw`(?<=["'])\$(?!\s)${TEX}(?<![\s/"'])\$(?=["'])`,
    String.raw`(?<!${WORD}|[$"'%#&^=.\\])\$(?![\s"'])${TEX}(?<![\s/"])\$${ENDED}`,
  ].join("|"),
  "uy",
);

/**
 * Whether the dollars belong to two variables, as in `$HOME and Greet(Name$`: plain words or an open bracket lie
 * between.
 */
function isBetweenVariables(found: string): boolean {
  if (/^\$[$`]|[\\^]/.test(found)) return false;
  const isOpen = found.split(/[([]/).length > found.split(/[)\]]/).length;
  return isOpen || (/[a-z\d]{2} [a-z]{2,} [a-z]{2}/i.test(found) && !/[=<>+]/.test(found));
}

/** The formula that starts at `at`, with its dollars. */
export function formulaAt(text: string, at: number): string | undefined {
  FORMULA.lastIndex = at;
  const found = FORMULA.exec(text)?.[0];
  return found && !isBetweenVariables(found) ? found : undefined;
}
