// A resource's files: whose they are, what its page calls them, and which licences cover them.

import { distinct, groupBy } from "../../core/collections.ts";
import { folderOf, lineageOf, nameOf } from "../../core/paths.ts";
import type { Resource } from "../../model/types.ts";
import type { Entry } from "../../parse/entry.ts";
import type { Context } from "../context.ts";

const NOTICE = /^notice(?:\.txt|\.md)?$/i;

export function nameIn({ folder }: Resource, { path }: Entry): string {
  return folder === undefined ? nameOf(path) : path.slice(folder.length + 1);
}

/** The resource whose page lists each source file, by path. A helper in a script's folder belongs to that script. */
export function ownersOf({ site, shared }: Context): Map<string, Resource> {
  return shared(site, "owners", () => {
    const resources = [...site.unlisted.resources, ...site.resources];
    return new Map(
      resources.flatMap((resource) => resource.files.flatMap(({ path, code }) => (code ? [[path, resource]] : []))),
    );
  });
}

/** For each file, the licences and notices of the nearest folder that has a licence. */
export function licenseFilesOf({ site, entries, shared }: Context, files: Entry[]): Entry[] {
  const byFolder = shared(site, "licence files", () =>
    groupBy(
      entries.filter(({ license, path }) => license ?? NOTICE.test(nameOf(path))),
      ({ path }) => folderOf(path),
    ),
  );
  const nearest = (folder: string): Entry[] =>
    lineageOf(folder)
      .map((each) => byFolder.get(each) ?? [])
      .findLast((found) => found.some(({ license }) => license)) ?? [];
  return distinct(distinct(files.map(({ path }) => folderOf(path))).flatMap(nearest));
}
