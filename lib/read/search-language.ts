// The script that gives the search its stemmers and filler words: those of English, and of the site's language.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { memoize } from "../core/collections.ts";
import { dependencyFile } from "./package.ts";

/** From language tags to the names of Orama's files. */
const ORAMA_NAMES = new Map(
  [
    "ar bg de es fi fr hu id it lt nl no pt ro ru ta tr uk",
    "da:dk el:gr ga:ie hi:in hy:am nb:no ne:np nn:no sa:sk sr:rs sv:se",
  ]
    .flatMap((line) => line.split(" "))
    .map((pair) => [pair.slice(0, 2), pair.slice(-2)]),
);

/** `path` starts in the folder of the file that the package exports as `entry`. */
const read = (entry: string, path: string): string => readFileSync(join(dirname(dependencyFile(entry)), path), "utf8");

/** An expression for what a module exports as `name`. */
function oramaExport(library: string, file: string, name: string): string {
  const text = read(`@orama/${library}/english`, `${file}.js`);
  return `(() => {\n${text.replace(/\bexport (?=const|function)/g, "")};\nreturn ${name};\n})()`;
}

export const readSearchLanguage = memoize((language: string): string => {
  const own = ORAMA_NAMES.get(language.toLowerCase().split("-")[0] ?? "");
  const others = own ? [own] : [];
  // Orama's English stemmer is the older Porter, which gives "connection" and "connect" different stems.
  const english = `((exports) => {\n${read("porter2", "index.js")};\nreturn exports.stem;\n})({})`;
  const stemmers = [english, ...others.map((file) => oramaExport("stemmers", file, "stemmer"))];
  const fillers = ["en", ...others].map((file) => oramaExport("stopwords", file, "stopwords"));
  return [
    `/*! porter2\n${read("porter2", "../LICENSE")}\n@orama/stemmers, @orama/stopwords\n${read("@orama/stemmers/english", "../LICENSE.md")}*/`,
    `codeshelf.take({ stemmers: [${stemmers.join(", ")}], fillers: [${fillers.join(", ")}].flat() });\n`,
  ].join("\n");
});
