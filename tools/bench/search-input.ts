// An archive for the search's benchmark. An index is as large as its vocabulary, so the words are many and as
// unevenly used as in real code. The same count always gives the same bytes.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const COMMON = `the to of a is and in for if file name get set data value string error list type result path size
  index count line text key read write with window buffer time user config event item create new check open close
  from not this that option table node state color image queue server socket timer stream parse format thread
  filter cursor folder packet signal canvas matrix cipher vector record`.split(/\s+/);
const SYLLABLES = `re con in de pro com ex st ma pa se co ca di tra un li per ac al ba fi mo no lo su ha ge wi ter
  tion ing er ed ent or ble ment ate ly ver ar en it ic us on es ro ne ti la sh ch pl gr br ou op ev qu`.split(/\s+/);
const [WORDS, LIBRARY_NAMES] = [40_000, 20_000];
const LARGE_CATEGORY = 1500;

let seed = 1;
const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
const some = <Value>(count: number, make: () => Value): Value[] => Array.from({ length: count }, make);
const anyOf = (values: string[]): string => values[Math.floor(random() * values.length)] ?? "";
/** By Zipf's law: the nth is chosen in proportion to 1/n. */
const likelyOf = (values: string[]): string => values[Math.floor(values.length ** random()) - 1] ?? "";

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const pascal = (words: string[]): string => words.map(capital).join("");
const snake = (words: string[]): string => words.join("_");

const LANGUAGES = [
  { extension: "pbi", comment: ";", join: pascal, open: "Procedure NAME(ARG)", close: "EndProcedure" },
  { extension: "py", comment: "#", join: snake, open: "def NAME(ARG):", close: "    return result" },
  { extension: "js", comment: "//", join: pascal, open: "function NAME(ARG) {", close: "}" },
  { extension: "lua", comment: "--", join: snake, open: "local function NAME(ARG)", close: "end" },
] as const;

/** Sources of 1 to 16 kB. The folder `Large` is one category of 1,500. */
export function writeSearchedArchive(folder: string, count: number): string {
  seed = 1;
  const words = [...COMMON, ...some(WORDS, () => some(2 + Math.floor(random() * 3), () => anyOf(SYLLABLES)).join(""))];
  const phrase = (length: number): string[] => some(length, () => likelyOf(words));
  const library = some(LIBRARY_NAMES, () => phrase(2 + Math.floor(random() * 2)).join(" "));
  for (let at = 0; at < count; at++) {
    const { extension, comment, join: nameOf, open, close } = LANGUAGES[at % LANGUAGES.length] ?? LANGUAGES[0];
    const variables = some(12, () => nameOf(phrase(1 + Math.floor(random() * 2))));
    const calls = some(16, () => nameOf(likelyOf(library).split(" ")));
    const statement = (): string =>
      random() < 0.15
        ? `    ${comment} ${phrase(7).join(" ")}`
        : `    ${anyOf(variables)} = ${anyOf(calls)}(${anyOf(variables)}, ${random() < 0.2 ? `"${phrase(2).join(" ")}"` : Math.floor(300 ** random())})`;
    const systems = anyOf(["Windows", "Mac", "Linux", "Windows, Linux"]);
    let text = `${comment} Description: ${capital(phrase(11).join(" "))}\n${comment} OS: ${systems}\n\n`;
    for (const size = 1000 * 16 ** random(); text.length < size;) {
      const opening = open.replace("NAME", nameOf(phrase(3))).replace("ARG", anyOf(variables));
      text += `${[opening, ...some(10, statement), close].join("\n")}\n\n`;
    }
    const category = at < LARGE_CATEGORY ? "Large" : `Area${Math.floor(at / 1000)}/Group${Math.floor(at / 50)}`;
    mkdirSync(join(folder, category), { recursive: true });
    writeFileSync(join(folder, category, `${pascal(phrase(3))}${at}.${extension}`), text);
  }
  return folder;
}
