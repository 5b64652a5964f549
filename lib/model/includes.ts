// Which file each include means.

import { distinct, groupBy, lazily } from "../core/collections.ts";
import { globMatcher } from "../core/globs.ts";
import {
  extensionOf,
  foldPath,
  folderOf,
  inFolder,
  isWithin,
  lineageOf,
  nameOf,
  resolvePath,
  withoutExtension,
} from "../core/paths.ts";
import type { Entry } from "../parse/entry.ts";
import type { Include } from "../parse/code/includes/mod.ts";

export type Included = {
  line: number;
  /** The text on `line` that names the file. Empty for an implicit dependency, such as a package's `__init__.py`. */
  written: string;
  file: Entry;
  /** The file is read or run, and is not a part of the script's own code. */
  named?: boolean | undefined;
  /** The including file is a symlink, and this file was found only relative to the link's target. */
  viaLink?: boolean;
  /** The folder that the written path leads down from: `a` if `../bin/x.sh` means `a/bin/x.sh`. */
  start?: string | undefined;
};

/** By the path of the including file. */
export type Includes = Map<string, Included[]>;

function namesMany({ target, named }: Include): boolean {
  return named === true && (target.includes("*") || target.endsWith("/"));
}

/** The paths at which an include may be, in the order in which they are tried. */
export function placesOf(from: string, include: Include): string[] {
  const { target, endings = [""], searched, folders = [] } = include;
  if (target.startsWith("/") || namesMany(include)) return [];
  if (include.afterOwnName) return [withoutExtension(from) + target, from + target].filter((path) => path !== from);
  const own = folderOf(from);
  const above = searched === "above" ? lineageOf(own).slice(0, -1).reverse() : [];
  const mayBeItself = searched === undefined || searched === "anywhere";
  const places: string[] = [];
  for (const folder of [own, ...folders.flatMap((each) => resolvePath(own, each) ?? []), ...above])
    for (const ending of endings) {
      const path = resolvePath(folder, target + ending);
      if (path !== undefined && (path !== from || mayBeItself)) places.push(path);
    }
  return places;
}

/** The paths of the `__init__.py` files that Python would run before the module at `path`. They need not exist. */
export function packagesAbove(from: string, path: string): string[] {
  const folders = extensionOf(path) === "py" ? lineageOf(folderOf(path)) : [];
  return folders.filter((folder) => !isWithin(folder, from)).map((folder) => inFolder(folder, "__init__.py"));
}

/** Returns a function that finds the files an include may refer to. */
export function includeFinder<File extends { path: string }>(
  files: File[],
): (from: string, include: Include) => File[] {
  const byName = lazily(() => groupBy(files, ({ path }) => foldPath(nameOf(path))));
  const byPath = lazily(() => groupBy(files, ({ path }) => foldPath(path)));
  const byFolderAbove = lazily(() =>
    groupBy(
      files.flatMap((file) => lineageOf(folderOf(file.path)).map((folder) => ({ folder, file }))),
      ({ folder }) => folder,
    ),
  );
  const matching = (from: string, start: string, target: string): File[] => {
    const cut = target.includes("*") ? target.lastIndexOf("/", target.indexOf("*")) + 1 : target.length;
    const folder = resolvePath(start, target.slice(0, cut));
    // Ignore a folder that contains the script itself, or the script would depend on the whole collection.
    if (folder === undefined || isWithin(folder, from)) return [];
    const matches = globMatcher(target.slice(cut) || "**");
    const below = (byFolderAbove().get(folder) ?? []).map(({ file }) => file);
    return below.filter(({ path }) => matches(path.slice(folder.length + 1)));
  };
  return (from, include) => {
    const { target, endings, searched } = include;
    if (namesMany(include)) {
      const starts = searched === "above" ? lineageOf(folderOf(from)).toReversed() : [folderOf(from)];
      return starts.map((start) => matching(from, start, target)).find((found) => found.length > 0) ?? [];
    }
    // Most includes name a library from outside the archive.
    const isKnown = (ending: string): boolean => byName().has(foldPath(nameOf(target + ending)));
    if (!include.afterOwnName && !["", ...(endings ?? [])].some(isKnown)) return [];
    // Paths match in any letter case, but module and command names do not: `import Image` is not image.py.
    const forgives = endings ? endings.includes(".ps1") : extensionOf(target) !== "";
    for (const place of placesOf(from, include)) {
      const alike = byPath().get(foldPath(place)) ?? [];
      const exact = alike.filter(({ path }) => path === place);
      if (exact.length > 0 || (alike.length > 0 && (forgives || !searched))) return exact.length > 0 ? exact : alike;
    }
    const namesakes = searched === "anywhere" || include.byName ? byName().get(foldPath(nameOf(target))) : undefined;
    return namesakes?.filter(({ path }) => `/${path}`.endsWith(`/${target}`)) ?? [];
  };
}

/** Files that an included file needs implicitly: `a.c` for `a.h`, or a package's `__init__.py`. */
function companionsOf(from: string, path: string): string[] {
  if (!/^h(?:pp|h)?$/.test(extensionOf(path))) return packagesAbove(from, path);
  return ["c", "cpp", "cc"].map((extension) => `${withoutExtension(path)}.${extension}`);
}

/** A Connect-Mail.ps1 that calls `Connect-Mail` only wraps that command, so other callers do not need it. */
function wraps({ code }: Entry, { target, endings }: Include): boolean {
  return endings?.[0] === ".ps1" && code?.includes.some((own) => foldPath(own.target) === foldPath(target)) === true;
}

function startOf({ target }: Include, path: string): string | undefined {
  const steps = target
    .replace(/^.*\.\.\//, "")
    .split("/")
    .filter((step) => step !== ".");
  const isPackage = nameOf(path) === "__init__.py" && nameOf(target) !== "__init__.py";
  return lineageOf(folderOf(path)).at(-steps.length - Number(isPackage));
}

export function resolveIncludes(files: Entry[]): Includes {
  const find = includeFinder(files);
  const byPath = new Map(files.map((file) => [file.path, file]));
  const includes: Includes = new Map();
  for (const { path, code, linksTo } of files) {
    const resolved: Included[] = [];
    const known = new Set([path]);
    for (const include of code?.includes ?? []) {
      const { line, written, named } = include;
      const isBeside = linksTo === undefined || find(path, { ...include, searched: "beside" }).length > 0;
      const behindLink = isBeside ? [] : find(linksTo, include);
      const viaLink = behindLink.length > 0;
      const found = viaLink ? behindLink : find(path, include);
      const [file, rival] = found;
      if (!file || (rival && !namesMany(include)) || wraps(file, include)) continue;
      const isOne = !namesMany(include);
      if (isOne && !(named && known.has(file.path)))
        resolved.push({ line, written, file, named, viaLink, start: startOf(include, file.path) });
      if (isOne) known.add(file.path);
      const others = isOne ? (named ? [] : companionsOf(path, file.path)) : found.map((each) => each.path);
      for (const other of distinct(others).flatMap((each) => (known.has(each) ? [] : (byPath.get(each) ?? [])))) {
        known.add(other.path);
        resolved.push({ line, written: "", file: other, named: named ?? extensionOf(other.path) !== "py" });
      }
    }
    if (resolved.length > 0) includes.set(path, resolved);
  }
  return includes;
}

/** The files themselves, then all the code that they include, however indirectly. */
export function withIncluded(files: Entry[], includes: Includes): Entry[] {
  const needed = new Set(files);
  for (const { path } of needed) for (const { file, named } of includes.get(path) ?? []) if (!named) needed.add(file);
  return [...needed];
}
