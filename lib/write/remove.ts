// Removes files of ours, and the folders that this leaves empty.

import { rmSync } from "node:fs";
import { CACHE_PATH, MANIFEST_NAME } from "../core/names.ts";
import { folderOf } from "../core/paths.ts";
import { type Problem, warning } from "../core/problem.ts";
import { fileIn } from "../read/disk.ts";
import { type Journal, removeIfEmpty } from "./journal.ts";
import { type Manifest, readManifest } from "./manifest.ts";
import { withRetries } from "./patiently.ts";
import { type Survey, surveyOf } from "./survey.ts";

export const STAGING_NAME = ".codeshelf-staging";

/** A file that was edited since we wrote it is the user's work, and is not removed. */
export function sortOutStale(
  out: string,
  stale: string[],
  manifest: Manifest,
  survey: Survey,
): { removable: string[]; problems: Problem[] } {
  const present = stale.filter((path) => survey.hashOf(path) !== undefined);
  const isUntouched = (path: string): boolean =>
    path === CACHE_PATH || manifest.files.get(path)?.includes(survey.hashOf(path) ?? "") === true;
  const message = "this is no longer part of the site, but it was edited, so it stays; delete it if you do not need it";
  return {
    removable: present.filter(isUntouched),
    problems: present
      .filter((path) => !isUntouched(path))
      .map((path) => warning("edited-output", fileIn(out, path), undefined, message)),
  };
}

/** `stale` may also name files that are gone already, whose folders may be left empty. */
export function removeFiles(
  out: string,
  removable: string[],
  stale: string[],
  survey: Survey,
  disk: Pick<Journal, "remove" | "removeIfEmpty">,
): void {
  for (const path of removable) disk.remove(fileIn(out, path));
  for (const start of new Set(stale.filter((path) => survey.blockerAbove(path) === undefined).map(folderOf))) {
    for (let folder = start; folder !== "" && disk.removeIfEmpty(fileIn(out, folder));) folder = folderOf(folder);
  }
}

export function removeAllOurs(out: string): { removed: number; problems: Problem[] } {
  const manifest = readManifest(out);
  const survey = surveyOf(out);
  const ours = [...manifest.files.keys()];
  const { removable, problems } = sortOutStale(out, ours, manifest, survey);
  const remove = (file: string): void => withRetries(() => rmSync(file, { force: true }));
  removeFiles(out, removable, ours, survey, { remove, removeIfEmpty });
  rmSync(fileIn(out, STAGING_NAME), { recursive: true, force: true });
  rmSync(fileIn(out, MANIFEST_NAME), { force: true });
  return { removed: removable.length, problems: [...manifest.problems, ...problems] };
}
