// The corrections that the `cards` setting makes to each resource.

import { distinct, groupBy } from "../../core/collections.ts";
import type { Fact } from "../../core/fact.ts";
import { inFolder, isWebUrl, isWithin, resolvePath } from "../../core/paths.ts";
import { matcherOf } from "../../core/patterns.ts";
import { type Problem, warning } from "../../core/problem.ts";
import { suggest } from "../../core/text.ts";
import type { FactName, PlacedCards, StatedCard } from "../../settings/cards.ts";
import type { Cascade } from "../../settings/cascade.ts";
import type { FoundResource } from "../types.ts";

/** `folder` is where the settings file is. The pattern is relative to it. */
type CardEntry = { folder: string; pattern: string; card: PlacedCards[string] };

type Stated<Value> = Fact<Value> & { entry: string };

export type Corrections = {
  /** The values that the settings give for one fact, best first. */
  of<Name extends FactName>(resource: FoundResource, name: Name): Fact<StatedCard[Name]>[];
  problems: Problem[];
};

export function isStated(fact: Fact<unknown> | undefined): boolean {
  return fact !== undefined && "entry" in fact;
}

/** The site's entries, then those of each `_folder.yaml`, outer folders first. */
function entriesIn({ site, folders }: Cascade): CardEntry[] {
  const layers = [["", site] as const, ...[...folders].sort(([a], [b]) => a.length - b.length)];
  return layers.flatMap(([folder, { cards = {} }]) =>
    Object.entries(cards).map(([pattern, card]) => ({ folder, pattern: pattern.normalize(), card })),
  );
}

/** A `cards` entry may name a resource by its path, by the file that holds its header, or by its own folder. */
function pathsOf({ path, main, folder }: FoundResource): string[] {
  return distinct([path, main.path, folder ?? path].map((each) => each.normalize()));
}

function below(folder: string, path: string): string {
  return folder === "" ? path : path.slice(folder.length + 1);
}

function matchedBy({ folder, pattern }: CardEntry, resources: FoundResource[]): FoundResource[] {
  const matches = matcherOf([pattern]);
  const isMatch = (path: string): boolean => path !== folder && isWithin(folder, path) && matches(below(folder, path));
  return resources.filter((resource) => pathsOf(resource).some(isMatch));
}

function unmatched({ folder, pattern, card: { place } }: CardEntry, paths: string[]): Problem {
  const inside = paths.filter((path) => isWithin(folder, path)).map((path) => below(folder, path));
  const advice = suggest(pattern, inside, "correct the path or remove the entry");
  return warning(
    "unmatched-card",
    place?.path ?? "",
    place?.line,
    `"${pattern}" in "cards" matches no script; ${advice}`,
  );
}

function factIn<Name extends FactName>({ folder, pattern, card }: CardEntry, name: Name): Stated<StatedCard[Name]>[] {
  const { place, image } = card;
  const rooted = image && !isWebUrl(image) ? { ...card, image: `/${resolvePath(folder, image) ?? image}` } : card;
  const value = rooted[name] as StatedCard[Name] | undefined;
  const evidence = { path: place?.path ?? "", line: place?.lines[name] ?? 1, rule: `the "cards" entry "${pattern}"` };
  return value === undefined ? [] : [{ value, ...evidence, entry: pattern }];
}

/** An entry that names the script itself wins over patterns, and a later entry over an earlier one. */
export function correctionsOf(resources: FoundResource[], cascade: Cascade): Corrections {
  const entries = entriesIn(cascade);
  if (entries.length === 0) return { of: () => [], problems: [] };
  const byPath = new Map(resources.flatMap((resource) => pathsOf(resource).map((path) => [path, resource])));
  const matches = entries.map((entry) => {
    const named = byPath.get(inFolder(entry.folder, entry.pattern.replace(/^\.?\/|\/$/g, "")));
    return { entry, isExact: named !== undefined, matched: named ? [named] : matchedBy(entry, resources) };
  });
  const ranked = matches.toReversed().sort((a, b) => Number(b.isExact) - Number(a.isExact));
  const byResource = groupBy(
    ranked.flatMap(({ entry, matched }) => matched.map(({ main }) => ({ entry, main }))),
    ({ main }) => main,
  );
  return {
    of: ({ main }, name) => (byResource.get(main) ?? []).flatMap(({ entry }) => factIn(entry, name)),
    problems: matches.flatMap(({ entry, matched }) => (matched.length > 0 ? [] : unmatched(entry, [...byPath.keys()]))),
  };
}
