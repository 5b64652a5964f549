// The one note on what looks like code but has no card.

import { distinct } from "../../core/collections.ts";
import { extensionOf, folderOf, nameOf } from "../../core/paths.ts";
import { note, type Problem } from "../../core/problem.ts";
import { choreOfFolder } from "./chores.ts";
import type { Entry } from "../entry.ts";

const EXAMPLES = 3;

function some(names: string[]): string {
  return `${names.slice(0, EXAMPLES).join(", ")}${names.length > EXAMPLES ? ", ..." : ""}`;
}

function wouldBeListed(path: string): boolean {
  return !folderOf(path).split("/").some(choreOfFolder);
}

/** `hidden` maps each hidden path to the code in it. Files for which `servesSite` is true are hidden on purpose. */
export function leftOutNote(
  hidden: Map<string, string[]>,
  entries: Pick<Entry, "path" | "bundle" | "looksLikeCode">[],
  servesSite: (path: string) => boolean,
): Problem[] {
  const published = new Set(entries.map(({ path }) => path));
  const isMissed = (path: string): boolean => wouldBeListed(path) && !servesSite(path) && !published.has(path);
  const places = [...hidden].filter(([, files]) => files.some(isMissed)).map(([place]) => place);
  const byName = [...hidden.values()].flat().filter(isMissed).length;
  const unknown = entries
    .filter(({ path, bundle, looksLikeCode }) => looksLikeCode && bundle === undefined && wouldBeListed(path))
    .map(({ path }) => path);
  const count = byName + unknown.length;
  if (count === 0) return [];
  const kinds = distinct(unknown.map((path) => (extensionOf(path) ? `*.${extensionOf(path)}` : nameOf(path))));
  const ways = [
    byName > 0 &&
      `${byName} under a name that starts with "_" or "." (${some(places)}), which "include" brings in with all that is there, ignored by git or not`,
    unknown.length > 0 &&
      `${unknown.length} in no known language (${some(kinds)}), which "languages" or a shebang brings in`,
  ];
  const what =
    count === 1 ? "1 file looks like code but has no card" : `${count} files look like code but have no card`;
  return [note("left-out", "", undefined, `${what}: ${ways.filter(Boolean).join("; ")}`)];
}
