// Tells a formula from the dollars of prices and variables. As on GitHub, a formula stands apart from the words
// around it, and holds no code.

// Chinese, Japanese and Korean put no space there.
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

/** The formula that starts at `at`, with its dollars. */
export function formulaAt(text: string, at: number): string | undefined {
  FORMULA.lastIndex = at;
  return FORMULA.exec(text)?.[0];
}
