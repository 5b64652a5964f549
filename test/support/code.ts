// Parses source text as a build would, for the tests of the header and description readers.

import { languageTable } from "../../lib/core/languages/mod.ts";
import { FEATURES } from "../../lib/features/mod.ts";
import { parseScript } from "../../lib/parse/code/script.ts";

const table = languageTable({});

export const parse = (name, text) => parseScript(name, Buffer.from(text), table, FEATURES).code;
export const pairs = (code) => code.fields.map(({ key, value }) => [key, value]);

/** Each sample is `[file name, source, description]`. */
export function describes(t, samples) {
  for (const [name, text, wanted] of samples) t.equal(parse(name, text).description, wanted, text.slice(0, 70));
}
