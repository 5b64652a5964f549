// Which `requirements.txt` applies to a Python script, and which of its lines.

import { memoize, ownValue } from "../core/collections.ts";
import { folderOf, isWithin, lineageOf } from "../core/paths.ts";
import type { Include } from "../parse/code/includes/mod.ts";
import { isRequirementsFile, type Need } from "../parse/code/needs.ts";
import type { Entry } from "../parse/entry.ts";
import { includeFinder } from "./includes.ts";
import type { FoundResource } from "./types.ts";

export type Requirements = { file: Entry; needs: Need[] };

/** Much-used packages whose module has another name. */
const MODULES: Record<string, string> = {
  beautifulsoup4: "bs4",
  pillow: "pil",
  opencv: "cv2",
  scikitlearn: "sklearn",
  scikitimage: "skimage",
  pymupdf: "fitz",
  cryptodome: "crypto",
  protobuf: "google",
};

/** `PyYAML`, `python-dateutil` and `Flask` give `yaml`, `dateutil` and `flask`, as their modules do. */
function plainName(name: string): string {
  const whole = name.toLowerCase().replace(/[-_.]/g, "");
  const plain = whole.replace(/^py(?:thon)?|py(?:thon)?$/g, "");
  return ownValue(MODULES, whole) ?? ownValue(MODULES, plain) ?? plain;
}

/**
 * A file in the script's own folder applies in full. From a shared file, only the packages that the script or its
 * modules import apply.
 */
export function requirementsFinder(files: Entry[]): (resource: FoundResource) => Requirements | undefined {
  const byFolder = new Map(
    files.filter(({ path }) => isRequirementsFile(path)).map((file) => [folderOf(file.path), file]),
  );
  const find = includeFinder(files);
  const importsOf = ({ code }: Entry): Include[] => code?.includes.filter(({ named }) => !named) ?? [];
  const modulesOf = memoize((file: Entry) => importsOf(file).flatMap((include) => find(file.path, include)));
  return ({ main, folder, files: own, languages }) => {
    if (byFolder.size === 0 || !languages.includes("Python")) return undefined;
    const file = lineageOf(folderOf(main.path))
      .map((each) => byFolder.get(each))
      .findLast(Boolean);
    if (!file) return undefined;
    if (folder !== undefined && isWithin(folder, file.path)) return { file, needs: file.needs ?? [] };
    const loaded = new Set(own);
    for (const each of loaded) for (const module of modulesOf(each)) loaded.add(module);
    const imported = new Set([...loaded].flatMap(importsOf).map(({ target }) => plainName(target.split("/")[0] ?? "")));
    const needs = (file.needs ?? []).filter(({ value }) => imported.has(plainName(value)));
    return needs.length > 0 || (imported.size > 0 && folderOf(file.path) === folderOf(main.path))
      ? { file, needs }
      : undefined;
  };
}
