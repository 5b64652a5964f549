// A kit: one zip of a script with all that it needs from the archive, and their licences.

import { describeSize, LIMITS } from "../../core/limits.ts";
import { folderOf, inFolder, isWithin, lineageOf, nameOf, withoutExtension } from "../../core/paths.ts";
import { note, type Problem } from "../../core/problem.ts";
import type { Includes } from "../../model/includes.ts";
import type { Names } from "../../model/names.ts";
import { providedFinder, renamedCopies } from "../../model/provided.ts";
import type { Resource } from "../../model/types.ts";
import type { Context } from "../context.ts";
import { licenseFilesOf } from "../sources/resource-files.ts";
import type { PlannedFile, ZipMember } from "../types.ts";
import { copiesForLinks, memberOf, neededBy, readmeIn } from "./needed.ts";

export type Kit = PlannedFile & { kind: "zip" };

/** A zip member before it gets its name. `place` is the path that it would have in the source. */
type Placed = Omit<ZipMember, "name"> & { place: string };

/** The plan knows sizes only in steps of this, so the limits round each file up. */
const SIZE_STEP = 16_384;

/** The files keep their relative paths, and the folders that includes name, so that these work in the unpacked zip. */
function kitOf({ path, folder }: Resource, placed: Placed[], includes: Includes, names: Names): Kit {
  const kept = placed.flatMap((each) => [
    each.place,
    ...(includes.get(each.path) ?? []).flatMap(({ start, file }) =>
      start === undefined ? [] : inFolder(start, nameOf(file.path)),
    ),
  ]);
  const base = lineageOf(folderOf(path)).findLast((each) => kept.every((place) => isWithin(each, place))) ?? "";
  const stem = folder ? nameOf(folder) : withoutExtension(nameOf(path));
  const top = /^\.*$/.test(stem) ? nameOf(path) : stem;
  return {
    kind: "zip",
    path: names.claim(folder ? `${folder}.all.zip` : `${path}.zip`),
    source: path,
    members: placed.map(({ place, ...member }) => ({
      ...member,
      name: inFolder(top, base === "" ? place : place.slice(base.length + 1)),
    })),
  };
}

export function planKits(context: Context, names: Names): { kits: Map<Resource, Kit>; problems: Problem[] } {
  const { site } = context;
  const find = providedFinder(site.files);
  const kits = new Map<Resource, Kit>();
  const offered = [...site.resources, ...site.unlisted.resources.filter(({ keepsKit }) => keepsKit)];
  const wanted = offered.flatMap((resource) => {
    const needed = neededBy(context, resource);
    const copies = [...copiesForLinks(context, needed), ...renamedCopies(resource.main, find)];
    if (needed.length === resource.files.length && copies.length === 0) return [];
    const readme = readmeIn(context, resource.folder ?? folderOf(resource.path));
    const own = [...needed, ...licenseFilesOf(context, needed), ...readme].map((file) => ({ file, place: file.path }));
    const files = [...new Map([...own, ...copies].map((each) => [each.place, each])).values()];
    const placed = files.map(({ file, place }): Placed => ({ ...memberOf(file), place }));
    return [{ resource, placed, size: files.reduce((sum, { file }) => sum + file.roughSize + SIZE_STEP, 0) }];
  });
  let room: number = LIMITS.kitBytesPerSite;
  wanted.sort((a, b) => Number(b.resource.listed) - Number(a.resource.listed) || a.size - b.size);
  for (const { resource, placed, size } of wanted) {
    if (size > Math.min(LIMITS.kitBytes, room)) continue;
    room -= size;
    kits.set(resource, kitOf(resource, placed, site.includes, names));
  }
  const [first, ...rest] = wanted.filter(({ resource }) => resource.listed && !kits.has(resource));
  if (!first) return { kits, problems: [] };
  const others = rest.length;
  const limits = `${describeSize(LIMITS.kitBytes)} each and ${describeSize(LIMITS.kitBytesPerSite)} in all`;
  const message = `no zip with all it needs is offered${others > 0 ? `, nor for ${others} more` : ""}; the limits are ${limits}`;
  return { kits, problems: [note("limit", first.resource.path, undefined, message)] };
}
