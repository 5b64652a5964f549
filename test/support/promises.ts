import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, select } from "./site.ts";

/** `{ a: [{ b: 1 }] }` gives `a` and `a.b`. */
export function keyPaths(value, prefix = "") {
  if (typeof value !== "object" || value === null) return [];
  const paths = Array.isArray(value)
    ? value.flatMap((each) => keyPaths(each, prefix))
    : Object.entries(value).flatMap(([key, each]) => [prefix + key, ...keyPaths(each, `${prefix}${key}.`)]);
  return [...new Set(paths)].sort();
}

/** Files and anchors. Of codeshelf's own assets, only those that templates name are addresses. */
export function addressesIn(out) {
  const isInternal = (path) => /^assets\/codeshelf\/(?!site\.(css|js)$|icon\.svg$|own\/)/.test(path);
  const anchorsOf = (path) =>
    select(readFileSync(join(out, path), "utf8"), "").flatMap((node) => node.attribs.id ?? []);
  return filesIn(out)
    .filter((path) => !isInternal(path))
    .flatMap((path) => [path, ...(path.endsWith(".html") ? anchorsOf(path).map((id) => `${path}#${id}`) : [])]);
}

/** From the folder of `--keep-metadata`, as `kind: variable`. */
export function variablesIn(kept) {
  const pages = filesIn(kept)
    .filter((path) => /\.(html|xml|txt)\.json$/.test(path))
    .map((path) => JSON.parse(readFileSync(join(kept, path), "utf8")));
  const named = pages.flatMap(({ bodyMark, ...page }) => keyPaths(page).map((path) => `${page.kind}: ${path}`));
  return [...new Set(named)].sort();
}

export const flagsIn = (help) => [...new Set(help.match(/(?<= )--?[a-z][\w-]*/g))].sort();
