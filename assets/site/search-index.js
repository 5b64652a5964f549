// Builds the search index in the browser. Shipping it built would slow every build and triple the download.
(() => {
  const WORD =
    /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]|(?:(?![\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}])[\p{L}\p{M}\p{N}])+/gu;
  const WORD_PART = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+/gu;
  const COLUMNS = { title: 0, description: 2, path: 3, text: 4 };

  /** @param {string} text */
  const wordsOf = (text) => text.match(/[^\0-\x7f]/.test(text) ? WORD : /[a-z\d]+/gi) ?? [];
  /** @param {string} word */
  const fold = (word) =>
    (/[^\0-\x7f]/.test(word) ? word.normalize("NFKD").replace(/[\u0300-\u036f]/g, "") : word).toLowerCase();
  /** @param {string} word `GetGadgetClass` gives `Get`, `Gadget` and `Class`. */
  const partsOf = (word) => (/^.[a-z]*$/.test(word) ? null : word.match(WORD_PART)) ?? [word];

  /** @param {string} word */
  function termsOf(word) {
    const parts = partsOf(word);
    return parts.length > 1 ? [word, ...parts].map(fold) : fold(word);
  }

  /** @param {string} word A name matches as a whole, or by all its parts. */
  function queryOf(word) {
    const parts = partsOf(word);
    return parts.length > 1
      ? {
          combineWith: /** @type {const} */ ("OR"),
          queries: [word, parts.join(" ")].map((each) => ({
            combineWith: /** @type {const} */ ("AND"),
            queries: [each],
          })),
        }
      : word;
  }

  window.codeshelf.openSearch = async () => {
    const { facets, items } = window.codeshelfSearchData;
    /** @type {import("minisearch").default<number>} */
    const index = new window.MiniSearch({
      fields: Object.keys(COLUMNS),
      extractField: (at, field) =>
        field === "id" ? at : (items[at - 1]?.[COLUMNS[/** @type {keyof typeof COLUMNS} */ (field)]] ?? "").toString(),
      tokenize: wordsOf,
      processTerm: termsOf,
      searchOptions: {
        boost: { title: 6, description: 3, path: 1.5 },
        processTerm: fold,
        prefix: true,
        combineWith: "AND",
      },
    });
    await index.addAllAsync(
      items.map((_, at) => at + 1),
      { chunkSize: 1000 },
    );

    /** @param {string} query */
    function find(query) {
      const words = wordsOf(query).slice(0, 12);
      if (words.length === 0) return query.trim() === "" ? items : [];
      const tree = { combineWith: /** @type {const} */ ("AND"), queries: words.map(queryOf) };
      // One letter starts a word in nearly every text, so it is looked for in titles only.
      let hits = index.search(tree, query.trim().length === 1 && /^\w/.test(query.trim()) ? { fields: ["title"] } : {});
      // Typos are forgiven only when nothing matches as typed; two steps allow for swapped letters.
      for (const steps of [1, 2])
        if (hits.length === 0)
          hits = index.search(tree, { fuzzy: (term) => (term.length > steps + 1 ? steps : false) });
      const rows = hits.flatMap((hit) => [items[Number(hit.id) - 1]].filter((row) => row !== undefined));
      const wanted = query.trim().toLowerCase();
      const named = rows.filter(([title]) => title.length === wanted.length && title.toLowerCase() === wanted);
      return named.length > 0 ? [...new Set([...named, ...rows])] : rows;
    }
    return { facets, find };
  };
})();
