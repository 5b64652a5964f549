// Reads the `_folder.yaml` files, and stacks them on the project's settings.

import { decodeText, encodingProblems } from "../core/decode.ts";
import { folderOf } from "../core/paths.ts";
import { type Problem, refuseOnErrors } from "../core/problem.ts";
import { type Cascade, cascadeOf, merge } from "../settings/cascade.ts";
import { type CheckedLayer, parseSettingsFile } from "../settings/layer.ts";
import type { Layer, Settings } from "../settings/schema.ts";
import type { Project } from "./project.ts";
import type { Sources } from "./sources.ts";

export function readCascade(
  { config, overrides }: Pick<Project, "config" | "overrides">,
  { readNamed }: Sources,
  paths: string[],
  vet = (layer: Layer, _path: string, _inherited: Settings): CheckedLayer => ({ layer, problems: [] }),
): { cascade: Cascade; problems: Problem[] } {
  const problems: Problem[] = [];
  const layers = new Map<string, Layer>();
  const depthOf = (path: string): number => path.split("/").length;
  for (const path of paths.toSorted((a, b) => depthOf(a) - depthOf(b))) {
    const bytes = readNamed(path);
    const folder = folderOf(path);
    const checked = parseSettingsFile({ path, text: decodeText(bytes), folder, siteWide: false });
    const vetted = vet(checked.layer, path, cascadeOf(config, layers, overrides).at(folder));
    layers.set(folder, merge(vetted.layer, layers.get(folder) ?? {}));
    problems.push(...checked.problems, ...vetted.problems, ...encodingProblems(path, bytes));
  }
  refuseOnErrors(problems);
  return { cascade: cascadeOf(config, layers, overrides), problems };
}
