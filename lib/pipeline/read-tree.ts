// The read stage: which files there are, and the settings among them.

import type { Problem } from "../core/problem.ts";
import { readCascade } from "../read/cascade.ts";
import { pathInside } from "../read/disk.ts";
import type { Project } from "../read/project.ts";
import { scan } from "../read/scan.ts";
import type { Cascade } from "../settings/cascade.ts";
import { readManifest } from "../write/manifest.ts";

export type Tree = {
  source: string;
  files: string[];
  templateFolders: string[];
  cascade: Cascade;
  problems: Problem[];
};

/** `skip` holds further folders of ours, which are no sources. */
export function readTree(project: Project, skip: string[] = []): Tree {
  const { source, settings } = project;
  const ours = [project.out, ...project.configFiles, ...skip].flatMap((file) => pathInside(source, file) ?? []);
  // What an in-place build wrote is never a source, whichever way we build now.
  const skipped = new Set([...ours, "codeshelf.yaml", ...readManifest(source).files.keys()]);
  const { files, settingsFiles, templateFolders, problems } = scan(source, settings, skipped);
  const { cascade, problems: settingsProblems } = readCascade(project, settingsFiles);
  return { source, files, templateFolders, cascade, problems: [...project.problems, ...problems, ...settingsProblems] };
}
