// A kit: one zip of a script with all that it needs from the archive, and their licences.

import { describeSize, LIMITS } from "../../core/limits.ts";
import { folderOf, inFolder, isWithin, lineageOf, nameOf, withoutExtension } from "../../core/paths.ts";
import { note, type Problem } from "../../core/problem.ts";
import type { Names } from "../../model/names.ts";
import type { Resource, Site } from "../../model/types.ts";
import type { Entry } from "../../parse/entry.ts";
import type { Context } from "../context.ts";
import { licenseFilesOf, ownersOf } from "../sources/resource-files.ts";
import type { PlannedFile } from "../types.ts";

export type Kit = PlannedFile & { kind: "zip" };

/** The plan knows a file's size only to this step, so the bounds count each file as the next step up. */
const SIZE_STEP = 65_536;

/** A resource comes whole, as its code may read its other files. The search stops once it is past the bound. */
function neededBy(resource: Resource, { includes }: Site, owners: Map<string, Resource>): Entry[] {
  const needed = new Map(resource.files.map((file) => [file.path, file]));
  const opened = new Set<Resource>();
  for (const path of needed.keys()) {
    if (needed.size > resource.files.length + LIMITS.kitBytes / SIZE_STEP) break;
    for (const { file } of includes.get(path) ?? []) needed.set(file.path, file);
    const owner = owners.get(path);
    if (!owner || opened.has(owner)) continue;
    opened.add(owner);
    for (const each of [owner, ...owner.requires.flatMap((other) => other.resource ?? [])])
      for (const file of each.files) needed.set(file.path, file);
  }
  return [...needed.values()];
}

/** The files keep their places to each other, so that the includes work where the zip is unpacked. */
function kitOf(resource: Resource, files: Entry[], names: Names): Kit {
  const { path, folder } = resource;
  const base = lineageOf(folderOf(path)).findLast((each) => files.every((file) => isWithin(each, file.path))) ?? "";
  const stem = folder ? nameOf(folder) : withoutExtension(nameOf(path));
  const top = /^\.*$/.test(stem) ? nameOf(path) : stem;
  return {
    kind: "zip",
    path: names.claim(folder ? `${folder}.all.zip` : `${path}.zip`),
    source: path,
    members: files.map((file) => ({
      name: inFolder(top, base === "" ? file.path : file.path.slice(base.length + 1)),
      path: file.path,
      contents: file.contents,
    })),
  };
}

export function planKits(context: Context, names: Names): { kits: Map<Resource, Kit>; problems: Problem[] } {
  const { site } = context;
  const needy = site.resources.filter(
    ({ files, requires }) =>
      requires.some((each) => each.resource) || files.some(({ path }) => site.includes.has(path)),
  );
  const kits = new Map<Resource, Kit>();
  const wanted = needy.flatMap((resource) => {
    const needed = neededBy(resource, site, ownersOf(context));
    if (needed.length === resource.files.length) return [];
    const files = [
      ...new Map([...needed, ...licenseFilesOf(context, needed)].map((file) => [file.path, file])).values(),
    ];
    return [{ resource, files, size: files.reduce((sum, file) => sum + file.roughSize + SIZE_STEP, 0) }];
  });
  let room: number = LIMITS.kitBytesPerSite;
  for (const { resource, files, size } of wanted.sort((a, b) => a.size - b.size)) {
    if (size > Math.min(LIMITS.kitBytes, room)) break;
    room -= size;
    kits.set(resource, kitOf(resource, files, names));
  }
  const first = wanted[kits.size];
  if (!first) return { kits, problems: [] };
  const others = wanted.length - kits.size - 1;
  const limits = `${describeSize(LIMITS.kitBytes)} each and ${describeSize(LIMITS.kitBytesPerSite)} in all`;
  const message = `no zip with all it needs is offered${others > 0 ? `, nor for ${others} more` : ""}; the limits are ${limits}`;
  return { kits, problems: [note("limit", first.resource.path, undefined, message)] };
}
