// The text of a new codeshelf.yaml.

import { includeSetting, jekyllPermalink } from "../../../parse/prose/jekyll.ts";
import { forgeOf } from "../../../plan/forge-links.ts";
import { fileIn, readText, statOrNothing } from "../../../read/disk.ts";
import { readOwnFile } from "../../../read/package.ts";
import { CONFIG_NAME } from "../../../read/project.ts";
import type { Survey } from "../../feature.ts";

function withRepository(settings: string, repository: string | undefined): string {
  if (repository === undefined) return settings;
  const forge = forgeOf(repository)
    ? ""
    : "\n## Unless that host runs GitHub: gitlab, gitea or forgejo.\n# forge: gitlab";
  return settings.replace(/^# repository: .*/m, () => `repository: ${repository}${forge}`);
}

function jekyllSettings(source: string, postFolders: string[]): string {
  if (postFolders.length === 0) return "";
  const config = fileIn(source, "_config.yml");
  const permalink = statOrNothing(config)?.isFile() ? jekyllPermalink(readText(config)) : undefined;
  const addresses = permalink
    ? `## The addresses that Jekyll gave them.\npermalink: ${JSON.stringify(permalink)}\n`
    : "";
  return `\n## Publishes Jekyll's posts.\n${includeSetting(postFolders)}\n${addresses}`;
}

export function settingsFor(source: string, repository: string | undefined, survey: Survey | undefined): string {
  const wantsSnippets = survey?.problems.some(({ code }) => code === "snippets");
  return [
    withRepository(readOwnFile("assets/starter", CONFIG_NAME), repository),
    jekyllSettings(source, survey?.hiddenPosts ?? []),
    wantsSnippets ? "\n## Shows notes around a code block as cards.\nsnippets: true\n" : "",
  ].join("");
}
