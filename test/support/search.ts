// Plans a search's index and reads it with the browser's own scripts, without a build or a browser.

import { runInNewContext } from "node:vm";
import { hashOf } from "../../lib/core/hash.ts";
import { sealed, unsealed } from "../../lib/core/sealed.ts";
import { planIndex } from "../../lib/plan/outputs/search/index-files.ts";
import { readOwnFile } from "../../lib/read/package.ts";
import { piecesIn } from "../../lib/search/layout.ts";

const PARTS = ["words", "files", "shards", "typos", "rank", "marks", "quotes"];
const READER = PARTS.map((part) => readOwnFile(`assets/site/search/${part}.js`)).join("\n");

/** An item has a `title`, and may have other keys of a head, `code` in Python, and `prose`. */
export function planned(items, onRead = () => {}) {
  return planIndex(
    items.map(({ title, code, prose, ...more }) => {
      const head = { title, url: `${title}.html`, path: title, description: "", systems: [], keywords: "", fields: "" };
      const bodyOf = (about, text) => ({
        about,
        contents: sealed({ size: text.length, text: () => (onRead(title), text) }, hashOf(text)),
      });
      const bodies = [
        prose && bodyOf({ kind: "prose", pieces: 1 }, prose),
        code && bodyOf({ kind: "code", language: "Python", anchor: "", pieces: piecesIn(code.length) }, code),
      ];
      return { head: { ...head, ...more }, bodies: bodies.filter(Boolean) };
    }),
  );
}

export const textsOf = (files) => new Map(files.map(({ path, text }) => [path, unsealed(text)]));

/** As a page would have it, that has loaded nothing yet. `loaded` lists the files as they load. */
export async function readerOf(texts) {
  const loaded = [];
  const codeshelf = {
    async loadScript(address) {
      await new Promise(setImmediate);
      const name = address.replace(/\?.*/, "");
      loaded.push(name);
      new Function("codeshelf", texts.get(`assets/codeshelf/${name}`))(codeshelf);
    },
  };
  const names = "({ openFiles, openIndex, answerTo, quotesOf, spansIn })";
  const reader = runInNewContext(`${READER}\n${names}`, { window: { codeshelf } });
  const index = await reader.openIndex(reader.openFiles());
  return {
    loaded,
    list: index.list,
    async titles(query) {
      const { items } = await reader.answerTo(index, query);
      return Promise.all(items.map(async (item) => (await index.row(item))[0]));
    },
    /** Those of the best result, as `fragment text`, with what is marked in brackets. */
    async quotes(query) {
      const answer = await reader.answerTo(index, query);
      const [item] = answer.items;
      const terms = answer.matches.flatMap((match) => match.terms);
      const bracket = (text, { start, end }) => `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`;
      const quotes = await reader.quotesOf(index, answer, item, await index.row(item));
      return [...quotes].map(
        ({ fragment, text }) => `${fragment} ${reader.spansIn(text, terms).reduceRight(bracket, text)}`,
      );
    },
  };
}
