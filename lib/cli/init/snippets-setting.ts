// What `init` adds to the settings of a tree of notes around code blocks.

import { problemsOf } from "../../core/problem.ts";
import { parseTree } from "../../pipeline/parsing/parse-tree.ts";
import { readTree } from "../../pipeline/read-tree.ts";
import { readProject } from "../../read/project.ts";
import { timeLimitOf } from "../../read/time-limit.ts";

/** Lines for codeshelf.yaml where a build would advise them, or nothing. */
export async function snippetsSetting(source: string): Promise<string> {
  try {
    const project = readProject({ source });
    // Snippets are Markdown, so pandoc is not started for other formats.
    const convert = (): Promise<never> => Promise.reject(new Error("not converted"));
    const tools = { convert, limit: timeLimitOf(project.settings.timeout), jobs: 1 };
    const { problems } = await parseTree(await readTree(project), tools);
    const isAdvised = problems.some(({ code }) => code === "snippets");
    return isAdvised ? "\n## Shows notes around a code block as cards.\nsnippets: true\n" : "";
  } catch (thrown) {
    // The first build will name what is wrong with the folder.
    problemsOf(thrown);
    return "";
  }
}
