// Loads the files of the index, each once, and knows which of them holds an item or a piece.

import { languageOf } from "./language.js";

/**
 * @param {Pick<Window["codeshelf"], "loadScript" | "take">} page
 * @returns {(name: string, version?: string) => Promise<any[]>} The data of each line; none if it cannot be had.
 */
export function openFiles(page) {
  /** @type {Map<string, Promise<unknown[]>>} */
  const files = new Map();
  /** @type {unknown[]} */
  const taken = [];
  page.take = (data) => taken.push(data);
  return (name, version) => {
    const file =
      files.get(name) ??
      page.loadScript(`search/${name}.js${version ? `?${version}` : ""}`).then(
        // A script's `load` event fires right after it runs, so all data collected since then is from this file.
        () => taken.splice(0),
        () => (files.delete(name), []),
      );
    files.set(name, file);
    return file;
  };
}

/** @param {ReturnType<typeof openFiles>} load Items are numbered through the site, places and pieces by segment. */
export async function openIndex(load) {
  // The query string changes each minute, since a cached list may name segments that the host no longer has.
  const lists = load("segments", String(Math.floor(Date.now() / 60_000)));
  const [listed, [stemming]] = await Promise.all([lists, load("language")]);
  /** @type {SearchList} */
  const list = listed[0];
  if (!list || !stemming) throw new Error("The search's index is missing");
  const language = languageOf(stemming, list.synonyms);
  /** @type {{ name: string, at: number, head: number, pieces: number, boost: number }[]} */
  const items = [];
  const segments = list.segments.map(({ name, pieces, boosts }) => {
    /** @type {number[]} */
    const itemOfPlace = [];
    pieces.forEach((count, at) => {
      const item = items.push({ name, at, head: itemOfPlace.length, pieces: count, boost: boosts[at] ?? 1 }) - 1;
      for (let place = 0; place <= count; place++) itemOfPlace.push(item);
    });
    return { name, itemOfPlace };
  });

  /** @param {string} name @param {number} at @param {number} perFile */
  const entry = async (name, at, perFile) => (await load(`${name}-${Math.floor(at / perFile)}`))[0]?.[at % perFile];

  /** @param {number} item @returns {Promise<SearchRow | undefined>} */
  function row(item) {
    const { name, at = 0 } = items[item] ?? {};
    return entry(`${name}/items`, at, list.itemsPerFile);
  }

  /** @param {number} item @param {number} number From 1. @returns {Promise<SearchPiece | undefined>} */
  function piece(item, number) {
    const { name, at = 0, head = 0 } = items[item] ?? {};
    return entry(`${name}/text`, head - at + number - 1, list.piecesPerFile);
  }

  const version = segments.map(({ name }) => name.slice(0, 4)).join("");
  /** @param {string} name Of a file that all segments share, which must be as new as the list. */
  const shared = (name) => load(name, version);

  /** @returns {Promise<SearchFacet[]>} */
  const facets = async () => (await shared("facets"))[0] ?? [];

  return { list, language, items, segments, shared, row, piece, facets };
}
