// Builds the search index in the browser. Shipping it built would slow every build and triple the download.
(() => {
  const WORD =
    /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]|(?:(?![\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}])[\p{L}\p{M}\p{N}])+/gu;
  const WORD_PART = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+/gu;
  const COLUMNS = /** @type {const} */ ({ title: 0, description: 2, path: 3, text: 4 });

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

  /** @param {Float32Array[]} scores An item must score in every one. */
  function inAll(scores) {
    return scores.reduce((sum, more) => sum.map((score, at) => (score && more[at] ? score + more[at] : 0)));
  }

  window.codeshelf.openSearch = async () => {
    const { facets, items, textFiles, texts } = window.codeshelfSearchData;
    // A browser may hold an older list than the host does, so a missing file is no reason to give up.
    await Promise.allSettled(textFiles.map(window.codeshelf.loadScript));
    const textByPath = new Map(texts);
    for (const row of items) row[COLUMNS.text] += ` ${textByPath.get(row[COLUMNS.path]) ?? ""}`;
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

    /** @type {Map<string, Float32Array>} */
    const known = new Map();

    /** @param {string} term Remembered, so that a keystroke costs only the word being typed. */
    function scoresOfTerm(term) {
      const remembered = known.get(term);
      if (remembered) return remembered;
      const scores = new Float32Array(items.length);
      // One letter starts a word in nearly every text, so there it must be the whole word.
      let hits = /^\w$/.test(term)
        ? [...index.search(term, { prefix: false }), ...index.search(term, { fields: ["title"] })]
        : index.search(term);
      // Typos are forgiven only when nothing matches as typed; two steps allow for swapped letters.
      for (const fuzzy of [1, 2])
        if (hits.length === 0 && term.length > fuzzy + 1) hits = index.search(term, { fuzzy });
      for (const { id, score } of hits) scores[Number(id) - 1] = score;
      if (known.size > 200) known.clear();
      known.set(term, scores);
      return scores;
    }

    /** @param {string} word A name matches as a whole, or by all its parts. */
    function scoresOfWord(word) {
      const whole = scoresOfTerm(word);
      const parts = partsOf(word);
      return parts.length > 1 ? inAll(parts.map(scoresOfTerm)).map((score, at) => score + (whole[at] ?? 0)) : whole;
    }

    /** @param {string} query */
    function find(query) {
      const wanted = query.trim().toLowerCase();
      const words = wordsOf(query).slice(0, 12);
      if (words.length === 0) return wanted === "" ? items : [];
      const scores = inAll(words.map(scoresOfWord));
      /** @type {{ row: SearchRow, score: number }[]} */
      const hits = [];
      items.forEach((row, at) => {
        const isNamed = row[0].length === wanted.length && row[0].toLowerCase() === wanted;
        if (scores[at]) hits.push({ row, score: isNamed ? scores[at] * 1000 : scores[at] });
      });
      return hits.sort((a, b) => b.score - a.score).map(({ row }) => row);
    }
    return { facets, find };
  };
})();
