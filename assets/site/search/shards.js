// Finds terms in the shards and reads their postings, as lib/search/layout.ts and postings.ts wrote them.
/* global isUnspaced */
/* exported shardsOf, shardNumberOf, firstFrom, eachPosting */

const LEVELS = 12;

/** @param {string} term @param {SearchList} list */
function shardNumberOf(term, { shards, keyLength }) {
  const key = term.slice(0, isUnspaced(term) ? 1 : keyLength);
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return ((hash ^ (hash >>> 15)) >>> 0) % shards;
}

/** @type {WeakMap<object, SearchShard>} */
const decoded = new WeakMap();

/** @param {[string, string]} file @param {number} segment */
function decode(file, segment) {
  let term = "";
  const terms = (file[0].match(/[A-Z][^A-Z]*/g) ?? []).map(
    (coded) => (term = term.slice(0, coded.charCodeAt(0) - 65) + coded.slice(1)),
  );
  const shard = { segment, terms, postings: file[1].split(" ") };
  decoded.set(file, shard);
  return shard;
}

/** @param {SearchIndex} index @param {number} number @returns {Promise<SearchShard[]>} That shard of each segment. */
async function shardsOf({ segments, load }, number) {
  const loading = segments.map(async ({ name }, segment) => {
    const file = await load(`${name}/terms-${number}`);
    return file ? [decoded.get(file) ?? decode(file, segment)] : [];
  });
  return (await Promise.all(loading)).flat();
}

/** @param {string[]} terms Sorted. @param {string} wanted @returns {number} Where it is or would be. */
function firstFrom(terms, wanted) {
  let [low, high] = [0, terms.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((terms[middle] ?? "") < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {string} postings @param {(place: number, level: number) => void} visit */
function eachPosting(postings, visit) {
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
