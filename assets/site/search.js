// The search, which loads on first use. The build joins these modules into one classic script.

import { startSuggestions } from "./search/box.js";
import { openFiles, openIndex } from "./search/files.js";
import { startFinder } from "./search/page.js";

/** @param {HTMLFormElement} form @param {HTMLElement | null} finder */
window.codeshelf.startSearch = async (form, finder) => {
  const index = await openIndex(openFiles(window.codeshelf));
  if (finder) await startFinder(index, form, finder);
  else await startSuggestions(index, form);
};
