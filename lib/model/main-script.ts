// Whether the code in a folder is one script with its helpers, and which file that script is.

import { distinct } from "../core/collections.ts";
import { folderOf, nameOf, withoutExtension } from "../core/paths.ts";
import { squeezed } from "../parse/code/description/names.ts";
import { valueMeaning } from "../parse/code/header/field.ts";
import { splitSuffix } from "../parse/code/systems.ts";
import { type Includes, withIncluded } from "./includes.ts";
import type { FoundResource } from "./types.ts";

const NAMELESS = /^(?:main|index|app|run|script|init|__main__|program|cli|code|solution|mod)$/i;
const HELPER =
  /^(?:(?:un)?install(?:er)?|setup|build|config|settings|constants|credentials|utils?|helpers?|common|examples?|demo|tests?)$|^test[-_]|[-_.](?:tests?|example|usage|demo|config)$/i;
const HELPER_FOLDER = /(?:^|\/)(?:libs?|include|utils?|helpers?|static|assets|templates|js|examples?|demos?)\//i;
/** A folder with more helpers than this is a collection, whatever their names. */
export const MOST_HELPERS = 20;

function stemOf(path: string): string {
  return splitSuffix(withoutExtension(nameOf(path))).name;
}

/** Whether the name is generic, such as `main.py`, so that the folder must give the title. */
export function isNameless(path: string): boolean {
  return NAMELESS.test(stemOf(path));
}

export function isNamedAfter(folder: string, path: string): boolean {
  // `mute.plugin.zsh` in `mute`, and `clock.js` in `clock.js`.
  const names = [stemOf(path), nameOf(path), nameOf(path).split(".")[0] ?? ""].map(squeezed);
  const wanted = squeezed(splitSuffix(nameOf(folder)).name);
  return wanted !== "" && names.includes(wanted);
}

/** Whether the folder's name contains the script's: `Get-Uptime.ps1` in `TOOL-Get-Uptime`. */
export function isNamedWithin(folder: string, path: string): boolean {
  const stem = squeezed(stemOf(path));
  return stem.length >= 5 && squeezed(nameOf(folder)).includes(stem);
}

/** `img_downloader.py` in `ImageDownloader`. */
export function sharesWord(folder: string, path: string): boolean {
  const words = stemOf(path).split(/[^\p{L}]+|(?=\p{Lu}\p{Ll})/u);
  return words.some((word) => word.length >= 4 && squeezed(nameOf(folder)).includes(word.toLowerCase()));
}

/** How a script's name follows from its folder's: `*.plugin.zsh` for `mute/mute.plugin.zsh`, or `init.lua`. */
export function patternOf(folder: string, path: string): string {
  const inside = path.slice(folder.length + 1);
  const name = nameOf(folder);
  return inside === name || inside.startsWith(`${name}.`) ? `*${inside.slice(name.length)}` : inside;
}

export function declaredTitleOf({ fields, path }: FoundResource): string | undefined {
  const title = valueMeaning(fields, "title");
  return title === undefined || title === nameOf(path) || isNameless(title) ? undefined : title;
}

/** A bare `main.js` yields to the one file beside it that has the script's name and description, such as its loader. */
export function withHeader(main: FoundResource, scripts: FoundResource[]): FoundResource {
  if (!isNameless(main.path) || main.main.code.commented) return main;
  const [headed, second] = scripts.filter(
    (each) =>
      folderOf(each.path) === folderOf(main.path) && declaredTitleOf(each) && valueMeaning(each.fields, "description"),
  );
  return headed && !second && !HELPER.test(stemOf(headed.path)) ? headed : main;
}

/** The only file called `main` or named after the folder, provided that no other script declares a title. */
export function entryPointOf(folder: string, scripts: FoundResource[]): FoundResource | undefined {
  const [starter, second] = scripts.filter(
    ({ path }) => folderOf(path) === folder && (/^main$/i.test(stemOf(path)) || isNamedAfter(folder, path)),
  );
  const hasRival = second !== undefined || scripts.some((each) => each !== starter && declaredTitleOf(each));
  return hasRival || scripts.length > MOST_HELPERS + 1 ? undefined : starter;
}

/** `scripts` are all the listed resources in and below `folder`. */
export function mainScriptOf(folder: string, scripts: FoundResource[], includes: Includes): FoundResource | undefined {
  if (scripts.length > MOST_HELPERS + 1) return undefined;
  const inside = (path: string): string => path.slice(folder.length + 1);
  const candidates = scripts.filter(({ path }) => /^(?:src|bin)?$/.test(folderOf(inside(path))));
  const namesakes = candidates
    .filter(({ path }) => isNamedAfter(folder, path))
    .sort((a, b) => Number(a.main.guessed ?? false) - Number(b.main.guessed ?? false));
  // `vagrant.2m.pl` and `vagrant.30s.pl` are two scripts if each has a title of its own.
  if (distinct(namesakes.flatMap((script) => declaredTitleOf(script) ?? [])).length > 1) return undefined;
  const starters = candidates.filter(({ path }) => isNameless(path));
  const accountsForAll = (leads: FoundResource[]): boolean => {
    const needed = withIncluded(
      leads.map(({ main }) => main),
      includes,
    );
    // A C header needs its implementation file, which in turn needs its own headers.
    const stems = new Set(needed.map(({ path }) => withoutExtension(path)));
    const companions = scripts.filter(({ path }) => stems.has(withoutExtension(path))).map(({ main }) => main);
    const known = new Set(withIncluded(companions, includes));
    return scripts.every(
      ({ path, main }) => known.has(main) || HELPER.test(stemOf(path)) || HELPER_FOLDER.test(inside(path)),
    );
  };
  const leads = [...namesakes, ...starters.slice(0, 1)];
  if (leads.length > 0) return accountsForAll(leads) ? leads[0] : undefined;
  const others = candidates.filter(({ path }) => scripts.length === 1 || !HELPER.test(stemOf(path)));
  return others.find((script) => accountsForAll([script]));
}
