// Which code is too costly to highlight. The rule looks at the text alone, so every machine decides alike.

const LONGEST_LINE = 5000;
const FREE_COST = 50_000_000;
const COST_PER_CHARACTER = 1000;

const ENDS_STRETCH = new Uint8Array(128);
for (const char of ";=)}]#,.") ENDS_STRETCH[char.charCodeAt(0)] = 1;

/**
 * Grammars look ahead from each word for the end of a declaration, so a long stretch without closing punctuation takes
 * quadratic time. So does a minified line.
 */
export function isAffordable(code: string): boolean {
  if (code.length <= LONGEST_LINE) return true;
  let [cost, stretch, line] = [0, 0, 0];
  for (let at = 0; at < code.length; at++) {
    const char = code.charCodeAt(at);
    stretch = ENDS_STRETCH[char] === 1 ? 0 : stretch + 1;
    line = char === 10 ? 0 : line + 1;
    if (line > LONGEST_LINE) return false;
    cost += 2 * stretch;
  }
  return cost <= FREE_COST + COST_PER_CHARACTER * code.length;
}
