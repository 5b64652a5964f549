// A resource's licence: its own, or that of the nearest folder with a licence file.

import { distinct } from "../../core/collections.ts";
import type { Offer } from "../../core/fact.ts";
import { folderOf, lineageOf, nameOf } from "../../core/paths.ts";
import { choreOfFolder } from "../../parse/code/chores.ts";
import { agreedLicense, type License } from "../../parse/code/license/mod.ts";
import type { Entry } from "../../parse/entry.ts";
import type { FoundResource } from "../types.ts";

/** The folders whose licence files may cover a file. Vendored code is not its host's to license. */
function coveringFolders({ path, bundle, chore }: Entry): string[] {
  if (bundle !== undefined) return [bundle];
  if (chore === "vendored") return [];
  const folders = lineageOf(folderOf(path));
  const vendor = folders.findLastIndex((folder) => choreOfFolder(nameOf(folder)) === "vendored");
  return folders.slice(Math.max(vendor, 0));
}

/** A file that speaks of its own licence or copyright is not covered by one further up. `licenses` are by folder. */
export function licenseOffers({ main }: FoundResource, licenses: Map<string, Entry[]>): Offer<License>[] {
  const own = main.code.license;
  const ownOffer = { value: own, path: main.path, line: 1, rule: "the header" };
  const files =
    coveringFolders(main)
      .map((folder) => licenses.get(folder))
      .findLast(Boolean) ?? [];
  const ids = files.map((each) => each.license?.id);
  const id = agreedLicense(ids);
  const { path = "", license } = files.find((each) => each.license?.id === id) ?? {};
  if (!license || (id === undefined && ids.some(Boolean))) return [ownOffer];
  const fileOffer = { value: license, path, line: 1, rule: "the nearest licence file" };
  if (!own.mentioned) return [fileOffer];
  return main.bundle !== undefined && (own.id ?? license.id) === license.id
    ? [{ ...fileOffer, value: { ...license, holders: distinct([...own.holders, ...license.holders]) } }]
    : [ownOffer, fileOffer];
}
