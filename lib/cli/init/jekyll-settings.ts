// What `init` adds to the settings of a Jekyll site.

import { problemsOf } from "../../core/problem.ts";
import { includeSetting, jekyllPermalink } from "../../parse/prose/jekyll.ts";
import { readTree } from "../../pipeline/read-tree.ts";
import { fileIn, readText, statOrNothing } from "../../read/disk.ts";
import { readProject } from "../../read/project.ts";

async function postFoldersIn(source: string): Promise<string[]> {
  try {
    return (await readTree(readProject({ source }))).hiddenPosts;
  } catch (thrown) {
    // The first build will name what is wrong with the folder.
    problemsOf(thrown);
    return [];
  }
}

/** Lines for codeshelf.yaml, or nothing. */
export async function jekyllSettings(source: string): Promise<string> {
  const folders = await postFoldersIn(source);
  if (folders.length === 0) return "";
  const config = fileIn(source, "_config.yml");
  const permalink = statOrNothing(config)?.isFile() ? jekyllPermalink(readText(config)) : undefined;
  const addresses = permalink
    ? `## The addresses that Jekyll gave them.\npermalink: ${JSON.stringify(permalink)}\n`
    : "";
  return `\n## Publishes Jekyll's posts.\n${includeSetting(folders)}\n${addresses}`;
}
