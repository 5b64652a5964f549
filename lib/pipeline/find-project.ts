// The project that files belong to, for the commands that take files in place of a source.

import { dirname } from "node:path";
import { folderAboveWith, pathInside, realPath, statOrNothing } from "../read/disk.ts";
import { CONFIG_NAME, type Project, readProject } from "../read/project.ts";
import type { BuildOptions } from "./types.ts";

/** The configured one, else its checkout, else its folder. */
export function findProject(targets: string[], options: BuildOptions): Project {
  const [first] = targets;
  if (first === undefined || (targets.length === 1 && statOrNothing(first)?.isDirectory()))
    return readProject({ ...options, source: first });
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
