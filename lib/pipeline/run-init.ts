// `codeshelf init`: a first look at the folder, from which its settings are written.

import { problemsOf, refuse } from "../core/problem.ts";
import type { Initialising, Survey } from "../features/feature.ts";
import { FEATURES } from "../features/mod.ts";
import { readProject } from "../read/project.ts";
import { timeLimitOf } from "../read/time-limit.ts";
import { parseTree } from "./parsing/parse-tree.ts";
import { readTree } from "./read-tree.ts";

async function survey(source: string): Promise<Survey> {
  const found: Survey = { hiddenPosts: [], problems: [] };
  try {
    const project = readProject({ source });
    const tree = await readTree(project);
    found.hiddenPosts = tree.hiddenPosts;
    // Only Markdown matters here, so pandoc is not started for other formats.
    const convert = (): Promise<never> => Promise.reject(new Error("not converted"));
    const tools = { convert, limit: timeLimitOf(project.settings.timeout), jobs: 1 };
    found.problems = (await parseTree(tree, tools)).problems;
  } catch (thrown) {
    found.problems = problemsOf(thrown);
  }
  return found;
}

export async function runInit(request: Omit<Initialising, "survey">): Promise<string[]> {
  const init = FEATURES.find((feature) => feature.init)?.init ?? refuse("usage", "", "this codeshelf has no init");
  return init({ ...request, survey });
}
