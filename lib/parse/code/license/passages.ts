// Content-defined chunking: splits text into short passages at points that depend only on the words. Two copies of a
// licence are split alike, however they are wrapped, numbered or commented, and a filled-in name changes only one
// passage.

export type Passage = {
  /** 24 bits. */
  hash: number;
  /** How many of its words grant, forbid or oblige, such as "must". */
  force: number;
  /** How many of its words are significant (not in `IGNORED`). */
  size: number;
};

// Words that vary between copies of one licence: articles, names for the parties, list marks, comment marks.
const IGNORED = new Set(
  (
    "the an of and or nor its their to in copyright holder holders owner owners author authors contributor " +
    "contributors regents name names neither rem dnl ii iii iv http https www"
  ).split(" "),
);

const FORCEFUL = new Set(
  (
    "shall must may not no never only except unless without provided prohibited forbidden required agree agrees " +
    "acknowledge acknowledgment acknowledgement grant grants granted sell sold sublicense modify distribute " +
    "redistribute redistributions commercial noncommercial patent fee advertising should"
  ).split(" "),
);

/** Lower case, with British and American spellings of "licence" as one. */
export function wordsOf(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replaceAll("licenc", "licens")
      .match(/[a-z]+|\d+/g) ?? []
  );
}

function mixed(hash: number, word: string): number {
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
  return hash;
}

const SEED = 0x811c9dc5;

/** The indexes of the significant words. */
export function placesOf(words: string[]): number[] {
  const places: number[] = [];
  words.forEach((word, at) => word.length > 1 && word >= "a" && !IGNORED.has(word) && places.push(at));
  return places;
}

export function passagesOf(words: string[], places = placesOf(words)): Passage[] {
  const passages: Passage[] = [];
  let [hash, force, size] = [SEED, 0, 0];
  places.forEach((place, at) => {
    const word = words[place] ?? "";
    hash = mixed(hash, word);
    size++;
    if (FORCEFUL.has(word)) force++;
    // About one word in three ends a passage, chosen by its hash.
    if ((mixed(SEED, word) >>> 9) % 3 !== 0 && at < places.length - 1) return;
    passages.push({ hash: hash >>> 8, force: Math.min(force, 7), size });
    [hash, force, size] = [SEED, 0, 0];
  });
  return passages;
}

/** Four bytes a passage, in base 64. */
export function packed(passages: Passage[]): string {
  const bytes = Buffer.alloc(passages.length * 4);
  passages.forEach(({ hash, force, size }, at) =>
    bytes.writeUInt32BE(hash * 256 + force * 32 + Math.min(size, 31), at * 4),
  );
  return bytes.toString("base64");
}

export function unpacked(text: string): Passage[] {
  const bytes = Buffer.from(text, "base64");
  return Array.from({ length: bytes.length / 4 }, (_, at) => {
    const value = bytes.readUInt32BE(at * 4);
    return { hash: value >>> 8, force: (value >>> 5) & 7, size: value & 31 };
  });
}
