// With `staticAtRoot`, the files of `static/` are published at the site's root, as in Hugo.

import { OWN_FOLDER } from "../core/names.ts";
import { foldPath, folderOf, lineageOf } from "../core/paths.ts";
import { note, type Problem, warning } from "../core/problem.ts";
import { allCategories, allResources } from "./lookups.ts";
import type { Site } from "./types.ts";

const PREFIX = "static/";

/** Places in the site, by source path. A file whose place is taken stays where it is. */
export function rootedFiles(site: Site): { rooted: Map<string, string>; problems: Problem[] } {
  const rooted = new Map<string, string>();
  const problems: Problem[] = [];
  if (!site.settings.staticAtRoot) return { rooted, problems };
  if (site.inPlace) {
    problems.push(note("config", "", undefined, '"staticAtRoot" does nothing in place, where no file is copied'));
    return { rooted, problems };
  }
  const items = [...site.pages, ...allCategories(site), ...allResources(site)];
  const paths = site.files.map(({ path }) => path);
  const outputs = [...paths, ...items.map(({ output }) => output), "catalog.json", OWN_FOLDER].map(foldPath);
  const [files, folders] = [new Set(outputs), new Set(outputs.map(folderOf).flatMap(lineageOf))];
  for (const path of paths.filter((each) => each.startsWith(PREFIX))) {
    const place = path.slice(PREFIX.length);
    if (folders.has(foldPath(place)) || lineageOf(foldPath(place)).some((each) => files.has(each))) {
      const message = `${place} is taken at the site's root, so this stays in static/; rename one of them`;
      problems.push(warning("collision", path, undefined, message));
    } else rooted.set(path, place);
  }
  return { rooted, problems };
}
