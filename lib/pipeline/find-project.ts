// The project that files belong to, for the commands that take files in place of a source.

import { dirname } from "node:path";
import { folderAboveWith, pathInside, realPath, statOrNothing } from "../read/disk.ts";
import { CONFIG_NAME, type Project, readProject } from "../read/project.ts";
import type { BuildOptions } from "./types.ts";

/** A folder that is named alone is the source itself. */
export function findProject(targets: string[], options: BuildOptions): Project {
  const [first, ...others] = targets;
  return first === undefined || (others.length === 0 && statOrNothing(first)?.isDirectory())
    ? readProject({ ...options, source: first })
    : projectAround([first, ...others], options);
}

/** The configured one, else their checkout, else their folder. */
export function projectAround(targets: [string, ...string[]], options: BuildOptions): Project {
  const [first] = targets;
  const here = readProject(options);
  if (targets.some((file) => pathInside(here.source, file) !== undefined) || options.config !== undefined) return here;
  if (here.configFiles.length > 0 && targets.every((file) => pathInside(realPath("."), file) !== undefined))
    return here;
  let common = dirname(first);
  while (dirname(common) !== common && targets.some((file) => pathInside(common, file) === undefined))
    common = dirname(common);
  const bundle = folderAboveWith(common, "CodeInfo.txt");
  const source =
    folderAboveWith(common, CONFIG_NAME) ?? folderAboveWith(common, ".git") ?? (bundle ? dirname(bundle) : common);
  return readProject({ ...options, source });
}
