// The files that a resource needs to run, and those that are missing from its download.

import { distinct } from "../../core/collections.ts";
import { folderOf, nameOf, relativeLink, decodePath, resolvePath } from "../../core/paths.ts";
import { derived } from "../../core/sealed.ts";
import { withIncluded } from "../../model/includes.ts";
import { resolveProvided } from "../../model/provided.ts";
import { requirementsFinder } from "../../model/requirements.ts";
import type { Resource } from "../../model/types.ts";
import type { Entry } from "../../parse/entry.ts";
import type { Context } from "../context.ts";
import { ownersOf } from "../sources/resource-files.ts";
import type { ZipMember } from "../types.ts";

/** The search stops here, as no zip would be offered for so many. */
const MOST_FILES = 2048;

/** The Markdown pages that each script names, by its path. The model has them under `lacks`, as they are not copied. */
function namedPagesOf({ site, entries, shared }: Context): Map<string, Entry[]> {
  return shared(site, "named pages", () => {
    const pages = new Map(
      entries.flatMap((entry) => (entry.document?.format === "markdown" ? [[entry.path, entry]] : [])),
    );
    return new Map(
      entries.flatMap(({ path, lacks }) => (lacks ? [[path, lacks.flatMap((each) => pages.get(each) ?? [])]] : [])),
    );
  });
}

/** Its own files come first. Another resource that it needs is included whole, as its code may read its other files. */
export function neededBy(context: Context, resource: Resource): Entry[] {
  const { site, shared } = context;
  const provided = shared(site, "provided", () => resolveProvided(site.files));
  const requirementsOf = shared(site, "requirements", () => requirementsFinder(site.files));
  const owners = ownersOf(context);
  const needed = new Map(resource.files.map((file) => [file.path, file]));
  const add = (files: Entry[]): void => files.forEach((file) => needed.set(file.path, file));
  const opened = new Set<Resource>();
  for (const path of needed.keys()) {
    if (needed.size > resource.files.length + MOST_FILES) break;
    for (const links of [site.includes, provided]) add((links.get(path) ?? []).map(({ file }) => file));
    add(
      namedPagesOf(context)
        .get(path)
        ?.filter((page) => page.path !== resource.readme?.path) ?? [],
    );
    const owner = owners.get(path);
    if (!owner || opened.has(owner)) continue;
    opened.add(owner);
    for (const each of [owner, ...owner.requires.flatMap((other) => other.resource ?? [])]) add(each.files);
    add([requirementsOf(owner)?.file ?? []].flat());
  }
  return [...needed.values()];
}

function pathFrom(file: string, path: string): string {
  return decodePath(relativeLink(folderOf(file), path));
}

/**
 * A symlinked folder becomes a real one in a zip, so `../x.sh` leads somewhere else. A copy of that file and its
 * includes is put there.
 */
export function copiesForLinks({ site: { includes } }: Context, needed: Entry[]): { file: Entry; place: string }[] {
  return needed.flatMap(({ path, linksTo = path }) =>
    (includes.get(path) ?? [])
      .flatMap(({ file, viaLink }) => (viaLink ? withIncluded([file], includes) : []))
      .flatMap((file) => {
        const place = resolvePath(folderOf(path), pathFrom(linksTo, file.path));
        return place === undefined ? [] : { file, place };
      }),
  );
}

/** A file as a zip holds it, with its name still to be chosen. A page loses its front matter, which may be private. */
export function memberOf({ path, contents, document, bundle }: Entry): Omit<ZipMember, "name"> {
  if (!document || bundle !== undefined) return { path, contents };
  const text = derived(document.source, ({ body }) => body);
  return { path, contents: text, text };
}

/** The Markdown README of a folder, if it has one. */
export function readmeIn({ site, entries, shared }: Context, folder: string): Entry[] {
  const readmes = shared(site, "readmes", () => {
    const pages = entries.filter(({ document, bundle }) => bundle === undefined && document?.format === "markdown");
    const found = pages.filter(({ path }) => /^readme\.\w+$/i.test(nameOf(path)));
    return new Map(found.map((entry) => [folderOf(entry.path), [entry]]));
  });
  return readmes.get(folder) ?? [];
}

/** The needed files that are not published, relative to the script's folder. */
export function missingFrom(context: Context, resource: Resource): string[] {
  const lacks = context.shared(
    context.site,
    "lacks",
    () => new Map(context.entries.flatMap(({ path, lacks }) => (lacks ? [[path, lacks]] : []))),
  );
  if (lacks.size === 0) return [];
  const askers = [...neededBy(context, resource), ...(resource.readme ? [resource.readme] : [])];
  return distinct(askers.flatMap(({ path }) => lacks.get(path) ?? []))
    .filter((path) => !askers.some((each) => each.path === path))
    .map((path) => pathFrom(resource.main.path, path));
}
