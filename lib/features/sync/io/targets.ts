// The files that `sync` keeps: pages with markers, and those that the `sync` setting names.

import { folderOf, lineageOf, resolvePath } from "../../../core/paths.ts";
import { refuse } from "../../../core/problem.ts";
import { unsealed } from "../../../core/sealed.ts";
import type { Category, Site } from "../../../model/types.ts";
import type { Entry } from "../../../parse/entry.ts";
import { isFolderSettings, isTemplateFolder } from "../../../parse/roles.ts";
import { fileIn, pathInside, realPath } from "../../../read/disk.ts";
import { regionIn } from "../markers.ts";

const TABLE = "table.md.liquid";

/** `file` is on disk, with links resolved. */
export type Target = { path: string; file: string; template: string; category: Category };

/** A page in `docs/` lists the scripts of the nearest folder that has some. */
function categoryFor(site: Site, folder: string): Category {
  const above = lineageOf(folder).flatMap((each) => site.categories.get(each) ?? []);
  return above.findLast(({ resourceCount }) => resourceCount > 0) ?? site.root;
}

function hasMarkers({ document, linksTo }: Entry): boolean {
  return document !== undefined && linksTo === undefined && regionIn(unsealed(document.source).body) !== undefined;
}

/** The settings may come from a stranger, so `sync` may not write a script, a settings file or a hidden file. */
function namedPath(name: string, site: Site, source: string): string {
  const fail = (cause: string): never => refuse("config", "", `"sync" cannot write ${name}, as ${cause}`);
  const given = /[\\:]/.test(name) ? undefined : resolvePath("", name);
  const path = given && pathInside(source, realPath(fileIn(source, given)));
  if (!path) return fail("it is no file in the source; correct the path");
  const isSettings = (part: string): boolean =>
    isTemplateFolder(part) || isFolderSettings(part) || /^codeshelf\.ya?ml$/i.test(part);
  if (path.split("/").some((part) => part.startsWith(".") || isSettings(part)))
    return fail("it is hidden or holds settings; choose another path");
  if (site.resources.some(({ main }) => main.path === path))
    return fail('it is a listed script; if it is meant to be generated, name it under "unlist"');
  return path;
}

export function targetsIn(site: Site, entries: Entry[], source: string): Target[] {
  const target = (path: string, template: string, category: Category): [string, Target] => [
    path,
    { path, file: fileIn(source, path), template, category },
  ];
  const marked = entries
    .filter(hasMarkers)
    .map(({ path, introduces }) => target(path, TABLE, categoryFor(site, introduces ?? folderOf(path))));
  const named = (site.settings.sync ?? []).map(({ template, path }) =>
    target(namedPath(path ?? template.replace(/\.liquid$/, ""), site, source), template, site.root),
  );
  return [...new Map([...marked, ...named]).values()];
}
