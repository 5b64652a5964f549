// Loads the files of the index, each once, and knows which of them holds an item or a piece.
/* exported openFiles, openIndex */

/** @returns {(name: string, version?: string) => Promise<any>} Nothing for a file that cannot be had. */
function openFiles() {
  /** @type {Map<string, Promise<unknown>>} */
  const files = new Map();
  /** @type {unknown} */
  let taken;
  // A script's `load` event follows its run at once, so what was taken last is its own.
  window.codeshelf.take = (data) => (taken = data);
  function collect() {
    const data = taken;
    taken = undefined;
    return data;
  }
  return (name, version) => {
    const known = files.get(name);
    if (known) return known;
    const file = window.codeshelf
      .loadScript(`search/${name}.js${version ? `?${version}` : ""}`)
      .then(collect, () => void files.delete(name));
    files.set(name, file);
    return file;
  };
}

/** @typedef {Awaited<ReturnType<typeof openIndex>>} SearchIndex */

/** @param {ReturnType<typeof openFiles>} load Items are numbered through the site, places and pieces by segment. */
async function openIndex(load) {
  // A list from the browser's cache may name segments that the host no longer has.
  /** @type {SearchList} */
  const list = await load("segments", String(Math.floor(Date.now() / 60_000)));
  /** @type {{ name: string, at: number, head: number }[]} */
  const items = [];
  const segments = list.segments.map(({ name, pieces }) => {
    /** @type {number[]} */
    const itemOfPlace = [];
    pieces.forEach((count, at) => {
      const item = items.push({ name, at, head: itemOfPlace.length }) - 1;
      for (let place = 0; place <= count; place++) itemOfPlace.push(item);
    });
    return { name, itemOfPlace };
  });

  /** @param {string} name @param {number} at @param {number} perFile */
  const entry = async (name, at, perFile) => (await load(`${name}-${Math.floor(at / perFile)}`))?.[at % perFile];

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

  /** @returns {Promise<SearchFacet[]>} */
  const facets = async () => (await load("facets", segments.map(({ name }) => name.slice(0, 4)).join(""))) ?? [];

  return { list, items, segments, load, row, piece, facets };
}
