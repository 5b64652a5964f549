// Arduino and Processing join all the `.ino` or `.pde` files of a folder into one sketch.

import { groupBy } from "../../core/collections.ts";
import { folderOf, lineageOf, nameOf, withoutExtension } from "../../core/paths.ts";
import { isSketchFile } from "../../parse/code/script.ts";
import { type Archive, oneCardSetting } from "../script-folders.ts";
import type { FoundResource } from "../types.ts";
import { unlist } from "./verdict.ts";

const TAB = /\.(?:ino|pde|h|hpp|c|cpp|java)$/i;

/** The main file of each sketch, by folder. Where several files define `setup()`, each is a sketch by itself. */
function sketchesAmong(resources: FoundResource[]): Map<string, FoundResource> {
  const tabs = resources.filter(({ path, listed, multiFile }) => listed && !multiFile && isSketchFile(path));
  const sketches = new Map<string, FoundResource>();
  for (const [folder, files] of groupBy(tabs, ({ path }) => folderOf(path))) {
    const starters = files.filter(({ main }) => main.startsSketch);
    const namesake = files.find(
      ({ path }) => withoutExtension(nameOf(path)).toLowerCase() === nameOf(folder).toLowerCase(),
    );
    const main = namesake ?? (files.length > 1 ? starters[0] : undefined);
    if (main && folder !== "" && starters.length <= 1) sketches.set(folder, main);
  }
  return sketches;
}

/**
 * Returns the sketches whose folder becomes one card. A folder stays a category if it holds further sketches, or has a
 * README while source pages are off. Then only the sketch's other files are unlisted.
 */
export function gatherSketches(archive: Archive, sourcePages: boolean): Map<string, FoundResource> {
  const { resources, intros, choice } = archive;
  const sketches = [...sketchesAmong(resources)].filter(([folder]) => oneCardSetting(folder, archive) !== false);
  if (sketches.length === 0) return new Map();
  const mains = new Set(sketches.map(([, main]) => main));
  const standsAlone = (each: FoundResource): boolean =>
    each.listed && (mains.has(each) || each.multiFile || each.main.startsSketch === true || choice(each.path) === true);
  const holders = groupBy(
    resources.filter(standsAlone).flatMap(({ path }) => lineageOf(folderOf(path))),
    (folder) => folder,
  );
  const isWhole = (folder: string): boolean =>
    holders.get(folder)?.length === 1 && (sourcePages || !intros.has(folder));
  const divided = new Map(sketches.filter(([folder]) => !isWhole(folder)));
  for (const tab of resources) {
    const partOf = divided.get(folderOf(tab.path))?.path;
    if (partOf !== undefined && tab.listed && !standsAlone(tab) && TAB.test(tab.path))
      unlist(tab, { rule: "sketch", reason: "the files of a sketch's folder are compiled as one", partOf });
  }
  return new Map(sketches.filter(([folder]) => isWhole(folder)));
}
