// Finds terms in the shards and reads their postings, as lib/search/layout.ts and postings.ts wrote them.

const LEVELS = 12;

/** @type {WeakMap<object, SearchShard[]>} */
const decoded = new WeakMap();

/** @param {[segment: string, terms: string, postings: string]} line @param {SearchIndex} index */
function decode([name, coded, postings], { segments }) {
  const segment = segments.find((each) => each.name === name);
  let term = "";
  const terms = (coded.match(/[A-Z][^A-Z]*/g) ?? []).map(
    (each) => (term = term.slice(0, each.charCodeAt(0) - 65) + each.slice(1)),
  );
  return segment ? [{ itemOfPlace: segment.itemOfPlace, terms, postings: postings.split(" ") }] : [];
}

/** @param {SearchIndex} index @param {number} number @returns {Promise<SearchShard[]>} Each segment's part of it. */
export async function shardsOf(index, number) {
  const lines = await index.shared(`terms-${number}`);
  const parts = decoded.get(lines) ?? lines.flatMap((line) => decode(line, index));
  decoded.set(lines, parts);
  return parts;
}

/** @param {string[]} terms Sorted. @param {string} wanted @returns {number} Where it is or would be. */
export function firstFrom(terms, wanted) {
  let [low, high] = [0, terms.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((terms[middle] ?? "") < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {string} postings @param {(place: number, level: number) => void} visit */
export function eachPosting(postings, visit) {
  let [place, value, scale] = [0, 0, 1];
  for (let at = 0; at < postings.length; at++) {
    const code = postings.charCodeAt(at);
    if (code >= 93) {
      value += (code - 93) * scale;
      scale *= 34;
      continue;
    }
    value += (code - 35) * scale;
    place += Math.floor(value / LEVELS);
    visit(place, value % LEVELS);
    value = 0;
    scale = 1;
  }
}
