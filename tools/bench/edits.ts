// The edits after which an archive is rebuilt.

import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { write } from "./input.ts";

type Card = { path: string; url: string; description: string; listed: boolean };

export type ScriptEdits = {
  /** The script's page. */
  url: string;
  /** Puts the word into its description. */
  save(word: string): void;
  addLine(): void;
};

/** For the first script in the catalog that holds its description as written. */
export function scriptEdits(source: string, catalog: string): ScriptEdits {
  const textOf = ({ path }: Card): string => readFileSync(join(source, path), "utf8");
  const card = (JSON.parse(readFileSync(catalog, "utf8")) as { resources: Card[] }).resources.find(
    (each) =>
      each.listed &&
      !each.url.endsWith("index.html") &&
      each.description.length > 30 &&
      textOf(each).includes(each.description),
  );
  if (!card) throw new Error("no script holds its description");
  const [file, text] = [join(source, card.path), textOf(card)];
  return {
    url: card.url,
    save: (word) =>
      write(
        file,
        text.replace(card.description, () => card.description.replace(" ", ` ${word} `)),
      ),
    addLine: () => appendFileSync(file, "exit\n"),
  };
}
