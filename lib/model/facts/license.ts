// A resource's licence: the one that its file states, or else that of the nearest folder with a licence file.

import { distinct } from "../../core/collections.ts";
import type { Fact, Offer } from "../../core/fact.ts";
import { folderOf, lineageOf, nameOf } from "../../core/paths.ts";
import { choreOfFolder } from "../../parse/code/chores.ts";
import { combined, covers } from "../../parse/code/license/combine.ts";
import type { License, OwnLicense } from "../../parse/code/license/mod.ts";
import type { Entry } from "../../parse/entry.ts";
import type { FoundResource } from "../types.ts";
import { objected } from "./choose.ts";

/** If a file contains borrowed code under one of these, that licence covers the whole file. */
const COPYLEFT = /\bA?GPL|-SA\b/;

/** An offer for the file's own licence, and a rejected offer for each licence that it quotes for another work. */
function statedOffers(path: string, { id, holders, statements }: OwnLicense): Offer<License>[] {
  const first = (kind: string): (typeof statements)[number] | undefined =>
    statements.find((each) => each.kind === kind);
  const own = first("restricted") ?? first("granted") ?? first("unnamed");
  const borrowed = statements.filter(({ kind }) => kind === "borrowed");
  return [
    ...(own ? [{ value: { id, holders }, path, line: own.line, rule: own.rule }] : []),
    ...borrowed.map(({ value, line, rule }) => {
      const objection = "it is the licence of something that the file borrows or writes";
      return { value: { id: value, holders: [] }, path, line, rule, objection };
    }),
  ];
}

/** A folder's licence files as one fact, or else what its README says. If any of them is not recognised, the licence is unknown. */
function folderLicense(sources: Entry[]): Fact<License> {
  const files = sources.filter(({ license }) => license);
  const [readme] = sources;
  if (files.length === 0 && readme?.about?.license) return { ...readme.about.license, path: readme.path };
  const ids = files.flatMap(({ license }) => license?.id ?? []);
  const id = ids.length === files.length ? combined(ids) : undefined;
  const holders = distinct(files.flatMap(({ license }) => license?.holders ?? []));
  const { path = "" } = files.find(({ license }) => license?.id === id) ?? files[0] ?? {};
  return {
    value: { id, holders },
    path,
    line: 1,
    rule: files.length > 1 ? "the folder's licence files" : "a licence file",
  };
}

/** Whether a README just names the licence of the folder above, whose own statement may be more exact. */
function onlyRepeats(sources: Entry[] = [], above: Entry[] = []): boolean {
  if (above.length === 0 || sources.some(({ license }) => license)) return false;
  return covers(folderLicense(above).value.id ?? "", folderLicense(sources).value.id ?? "");
}

/** Why a folder's licence cannot cover the file, whatever the file says. */
function whyNotCovered({ main, verdict }: FoundResource, folder: string): string | false {
  const { path, bundle, chore, attributes } = main;
  if (bundle !== undefined) return folder !== bundle && "a multi-file resource takes only its own licence file";
  const below = lineageOf(folderOf(path)).slice(lineageOf(folder).length);
  const isVendoredByName = chore === "vendored" || below.some((each) => choreOfFolder(nameOf(each)) === "vendored");
  // The listing's verdict does not say which folder the vendored code starts in, so it only rules out the root's
  // licence.
  const isVendoredByListing = folder === "" && /^(?:linguist-)?vendored$/.test(verdict?.rule ?? "");
  const isVendored = attributes?.vendored?.value !== false && (isVendoredByName || isVendoredByListing);
  return isVendored && "vendored code is not under the licence of the repository that holds it";
}

/** Why the file's own licence text rules out the folder's licence, or false. */
function contradiction({ id, statements }: OwnLicense, folderId = ""): string | false {
  const binding = statements.find(
    ({ kind, value = "" }) => kind === "borrowed" && COPYLEFT.test(value) && !covers(folderId, value),
  );
  if (id !== undefined) return "the file states its own licence";
  if (statements.some(({ kind }) => kind === "restricted" || kind === "unnamed"))
    return "the file states terms of its own";
  return binding !== undefined && `line ${binding.line} says that the file holds work under ${binding.value}`;
}

/** The file's own licence, then each folder's from the nearest to the root. `licenses` are the files that name one, by folder. */
export function licenseOffers(resource: FoundResource, licenses: Map<string, Entry[]>): Offer<License>[] {
  const { main } = resource;
  const own = main.code.license;
  const stated = statedOffers(main.path, own);
  const named = lineageOf(folderOf(main.path)).filter((folder) => licenses.has(folder));
  const folders = named.filter((folder, at) => !onlyRepeats(licenses.get(folder), licenses.get(named[at - 1] ?? "/")));
  const inherited = folders.toReversed().map((folder, at) => {
    const fact = folderLicense(licenses.get(folder) ?? []);
    const { id, holders } = fact.value;
    // A multi-file resource's licence file counts as its own statement, and is more exact than its header.
    const isOwn =
      folder === main.bundle &&
      (own.id === undefined ? own.statements.every(({ kind }) => kind !== "restricted") : covers(id ?? "", own.id));
    if (isOwn) return { isOwn, offer: { ...fact, value: { id, holders: distinct([...own.holders, ...holders]) } } };
    const offer = objected(
      { ...fact, value: { id, holders: own.holders.length > 0 ? own.holders : holders } },
      whyNotCovered(resource, folder),
      contradiction(own, id),
      at > 0 && "a nearer folder names a licence",
    );
    return { isOwn, offer };
  });
  const offers = (wanted: boolean): Offer<License>[] =>
    inherited.filter(({ isOwn }) => isOwn === wanted).map(({ offer }) => offer);
  return [...offers(true), ...stated, ...offers(false)];
}
