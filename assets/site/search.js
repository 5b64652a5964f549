// The search, which loads on first use. Its parts share this one scope.
/* global openFiles, openIndex, startFinder, startSuggestions */
(() => {
  // @import "search/words.js";
  // @import "search/files.js";
  // @import "search/shards.js";
  // @import "search/typos.js";
  // @import "search/rank.js";
  // @import "search/quotes.js";
  // @import "search/marks.js";
  // @import "search/box.js";
  // @import "search/filters.js";
  // @import "search/page.js";

  window.codeshelf.startSearch = async (form, finder) => {
    const index = await openIndex(openFiles());
    if (finder) await startFinder(index, form, finder);
    else await startSuggestions(index, form);
  };
})();
