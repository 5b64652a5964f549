// How the index writes numbers and weights. The build and the browser both run this file.

/**
 * The index has two tiers of terms. `heads` holds titles, descriptions and the rest of a header, and is small. `terms`
 * holds code and prose. A weight is stored as one of `levels` steps, each `step` times the one before.
 */
export const TIERS = {
  heads: { levels: 24, least: 0.2, step: 1.18 },
  terms: { levels: 10, least: 0.02, step: 1.6 },
};

/** @typedef {keyof typeof TIERS} Tier */

/** Ends the term that stands for a whole title, such as `parseheader=`. */
export const WHOLE_TITLE = "=";

/** Ends a "stub": a term such as `pa ` that stands for all words with that prefix. */
export const STUB = " ";

/** @param {number} weight @param {Tier} tier */
export function levelOf(weight, tier) {
  const { levels, least, step } = TIERS[tier];
  return Math.max(0, Math.min(levels - 1, Math.round(Math.log(weight / least) / Math.log(step))));
}

/** @param {number} level @param {Tier} tier */
export const weightOf = (level, tier) => TIERS[tier].least * TIERS[tier].step ** level;

/**
 * Writes a number as characters that JSON does not escape: those from `]` to `~` continue it, least digit first, and
 * one from `#` to `[` ends it.
 * @param {Uint8Array} bytes @param {number} at @param {number} value @returns {number} Where the next one goes.
 */
export function writeNumber(bytes, at, value) {
  for (; value >= 57; value = Math.floor(value / 34)) bytes[at++] = 93 + (value % 34);
  bytes[at] = 35 + value;
  return at + 1;
}

/** @param {string} text @param {(value: number) => void} visit */
export function readNumbers(text, visit) {
  let value = 0;
  let scale = 1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 93) {
      value += (code - 93) * scale;
      scale *= 34;
    } else {
      visit(value + (code - 35) * scale);
      value = 0;
      scale = 1;
    }
  }
}
