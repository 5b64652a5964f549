// Who wrote what, with the spellings of one name merged.

import { distinct, groupBy, memoize } from "../../core/collections.ts";
import { compareText, slugify, sortKey } from "../../core/text.ts";
import { namesBeside } from "../../model/names.ts";
import type { Resource, Site } from "../../model/types.ts";

/** `page` is a file name. */
export type Person = { name: string; spellings: string[]; page: string; resources: Resource[] };

/** An e-mail address, also a disguised one: `ada (at) example.org`, `ada at example dot org`. */
const ADDRESS =
  /[\w.+-]{1,64}(?:@| ?[([{]at[)\]}] ?| at (?=[\w-]{1,63} dot ))[\w-]{1,63}(?:(?:\.| ?[([{]dot[)\]}] ?| dot )[\w-]{1,63}){1,6}/gi;

export function withoutAddresses(text: string): string {
  return text.replace(ADDRESS, "…");
}

/** Names that differ only in letter case, accents, spaces or punctuation are the same person. */
function keyOf(name: string): string {
  const letters = name
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
  return letters.replace(/[^\p{L}\p{M}\p{N}]+/gu, "");
}

/** Looks up a spelling in the `people` setting. An exact match wins, which keeps two similar names apart. */
function statedNames(people: Record<string, string[]>): (spelling: string) => string | undefined {
  const pairs = Object.entries(people).flatMap(([name, spellings]) =>
    [name, ...spellings].map((each) => ({ each, name })),
  );
  const exact = new Map(pairs.map(({ each, name }) => [each, name]));
  const loose = new Map(pairs.toReversed().map(({ each, name }) => [keyOf(each), name]));
  return (spelling) => exact.get(spelling) ?? loose.get(keyOf(spelling));
}

/** The most frequent one. Among equals, the one with accents and spaces. */
function usualSpelling(spellings: string[]): string {
  const care = (name: string): number => name.match(/[^\0-\x7f]|\b\p{Lu}\p{Ll}| /gu)?.length ?? 0;
  const counted = [...groupBy(spellings, (each) => each)];
  return (
    counted.sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || care(b) - care(a) || compareText(a, b))[0]?.[0] ??
    ""
  );
}

/** In alphabetical order. Whoever is known only by an e-mail address is left out. */
export const peopleOf = memoize(({ resources, settings }: Site): Person[] => {
  const statedName = statedNames(settings.people ?? {});
  const credits = resources
    .flatMap((resource) => resource.authors.map(({ name }) => ({ resource, spelling: name, stated: statedName(name) })))
    .filter(({ spelling, stated = spelling }) => keyOf(stated) !== "" && withoutAddresses(stated) === stated);
  const groups = groupBy(credits, ({ spelling, stated }) => (stated === undefined ? keyOf(spelling) : `=${stated}`));
  const pages = namesBeside(["index.html"]);
  return [...groups.values()]
    .map((own) => {
      const spellings = own.map(({ spelling }) => spelling);
      const name = own[0]?.stated ?? usualSpelling(spellings);
      return { name, spellings: distinct(spellings), resources: distinct(own.map(({ resource }) => resource)) };
    })
    .sort((a, b) => compareText(sortKey(a.name), sortKey(b.name)) || compareText(a.name, b.name))
    .map((person) => ({ ...person, page: pages.claim(`${pageNameOf(person.name)}.html`) }));
}, new WeakMap());

/** Windows keeps names such as `con` and `nul` for devices. */
function pageNameOf(name: string): string {
  const slug = [...slugify(name.normalize())].slice(0, 60).join("");
  return slug.replace(/^(?:con|prn|aux|nul|com\d|lpt\d)?$/, "$&-1");
}
