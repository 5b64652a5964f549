// The search, which loads on first use. The build joins these modules into one classic script.

import { startSuggestions } from "./search/box.js";
import { openFiles, openIndex } from "./search/files.js";
import { startFinder } from "./search/page.js";
import { openSieve } from "./search/sieve.js";

const opening = openIndex(openFiles(window.codeshelf));

/** @type {SearchScript} */
const search = {
  start: async (form, finder) =>
    finder ? startFinder(await opening, form, finder) : startSuggestions(await opening, form),
  openSieve: async () => openSieve(await opening, window.codeshelf.root),
};
Object.assign(window.codeshelf, { search });
