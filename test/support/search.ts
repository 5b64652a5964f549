// Plans a search's index and reads it with the browser's own scripts, without a build or a browser.

import { openFiles, openIndex } from "../../assets/site/search/files.js";
import { spansIn } from "../../assets/site/search/marks.js";
import { quotesOf } from "../../assets/site/search/quotes.js";
import { answerTo, missingIn } from "../../assets/site/search/rank.js";
import { derivedUncached, sealedText, unsealed } from "../../lib/core/sealed.ts";
import { planIndex } from "../../lib/plan/outputs/search/index-files.ts";
import { readSearchLanguage } from "../../lib/read/search-language.ts";
import { assemblyOf } from "../../lib/search/assembly.ts";
import { piecesIn } from "../../lib/search/layout.ts";
import { indexSegment } from "../../lib/search/segment.ts";

/** An item has a `title`, and may have other keys of a head, `code` in Python, and `prose`. */
export function planned(items, onRead = () => {}, synonyms = []) {
  return planIndex(
    items.map(({ title, code, prose, boost = 1, ...more }) => {
      const head = { title, url: `${title}.html`, path: title, description: "", systems: [], keywords: "", fields: "" };
      const bodyOf = (about, text) => ({
        about,
        contents: derivedUncached(sealedText(text), () => (onRead(title), text)),
      });
      const bodies = [
        prose && bodyOf({ kind: "prose", pieces: 1 }, prose),
        code && bodyOf({ kind: "code", language: "Python", anchor: "", pieces: piecesIn(code.length) }, code),
      ];
      return { head: { ...head, ...more }, bodies: bodies.filter(Boolean), boost };
    }),
    { strings: {}, synonyms },
  );
}

export function textsOf(files) {
  const { segments, ready, add } = assemblyOf(files.filter(({ lines }) => lines));
  const made = new Map([...ready, ...segments.toReversed().flatMap((each) => add(each, indexSegment(unsealed(each))))]);
  return new Map(files.map((file) => [file.path, made.get(file) ?? unsealed(file.text)]));
}

/** As a page would have it, that has loaded nothing yet. `loaded` lists the files as they load. */
export async function readerOf(texts, language = "en") {
  const loaded = [];
  const codeshelf = {
    async loadScript(address) {
      await new Promise(setImmediate);
      const name = address.replace(/\?.*/, "");
      loaded.push(name);
      new Function(
        "codeshelf",
        name === "search/language.js" ? readSearchLanguage(language) : texts.get(`assets/codeshelf/${name}`),
      )(codeshelf);
    },
  };
  const index = await openIndex(openFiles(codeshelf));
  return {
    loaded,
    list: index.list,
    answer: (query) => answerTo(index, query),
    /** Of the items that hold all of the query. */
    async titles(query) {
      const { items, whole } = await answerTo(index, query);
      return Promise.all(items.slice(0, whole).map(async (item) => (await index.row(item))[0]));
    },
    /** As `title: missing words`. */
    async nearMisses(query) {
      const answer = await answerTo(index, query);
      const near = answer.items.slice(answer.whole);
      return Promise.all(near.map(async (item) => `${(await index.row(item))[0]}: ${missingIn(answer, item)}`));
    },
    /** Those of the best result, as `fragment text`, with what is marked in brackets. */
    async quotes(query) {
      const answer = await answerTo(index, query);
      const [item] = answer.items;
      const bracket = (text, { start, end }) => `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`;
      const quotes = await quotesOf(index, answer, item, await index.row(item));
      return [...quotes].map(
        ({ link, text }) => `${link.replace(/^[^#?]*/, "")} ${spansIn(text, answer).reduceRight(bracket, text)}`,
      );
    },
  };
}
