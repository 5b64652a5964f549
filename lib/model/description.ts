// Chooses each resource's description among all that the archive says about it.

import { remember } from "../core/collections.ts";
import { nameOf, withoutExtension } from "../core/paths.ts";
import { type Candidate, ranked } from "../parse/code/description/candidate.ts";
import { shareOfName } from "../parse/code/description/names.ts";
import type { Entry } from "../parse/entry.ts";
import { describedBeside } from "./description-beside.ts";
import { isNameless } from "./main-script.ts";
import type { Resource } from "./types.ts";

type Described = Pick<Resource, "path" | "main" | "description">;

/** From so many names on, a text is a footer or a template. One script in several folders or languages counts once. */
const MANY = 4;

function namesByText(resources: Described[], candidates: Candidate[][]): Map<string, Set<string>> {
  const names = new Map<string, Set<string>>();
  for (const [at, { path }] of resources.entries()) {
    const name = isNameless(path) ? path : withoutExtension(nameOf(path)).toLowerCase();
    for (const { text } of candidates[at] ?? []) remember(names, text, () => new Set()).add(name);
  }
  return names;
}

/** A repeated text yields to any other, and stands only if it is declared or speaks of the file's family. */
function choose(candidates: Candidate[], path: string, isRepeated: (text: string) => boolean): string {
  const stands = ({ origin, text }: Candidate): boolean => origin === "field" || shareOfName(nameOf(path), text) > 0.2;
  const own = candidates.find(({ origin, text }) => !isRepeated(text) && origin !== "name");
  const shared = candidates.find(stands);
  const isWeak = own?.origin === "remark" || own?.origin === "function";
  const isOutranked = own && shared && isWeak && candidates.indexOf(shared) < candidates.indexOf(own);
  return ((isOutranked ? shared : own) ?? shared ?? candidates.find(({ origin }) => origin === "name"))?.text ?? "";
}

/** `entries` are the published files: a draft describes nothing. */
export function describeResources(resources: Described[], entries: Entry[]): void {
  if (resources.length === 0) return;
  const beside = describedBeside(
    resources.map(({ main }) => main),
    entries,
  );
  const candidates = resources.map(({ main }) => ranked([...main.code.candidates, ...(beside.get(main) ?? [])]));
  const names = namesByText(resources, candidates);
  const isRepeated = (text: string): boolean => (names.get(text)?.size ?? 0) >= MANY;
  for (const [at, resource] of resources.entries())
    resource.description = choose(candidates[at] ?? [], resource.path, isRepeated);
}
