// Links to view, edit and report on a file at its forge.

import { encodePath, inFolder } from "../core/paths.ts";
import type { DataMap } from "../core/yaml.ts";
import type { Context } from "./context.ts";

export function repositoryLinks(
  { site, repositoryPrefix }: Context,
  path: string,
  editable = path,
): DataMap | undefined {
  const { repository, branch } = site.settings;
  if (repository === undefined) return undefined;
  const home = repository.replace(/(?:\.git)?\/*$/, "");
  const isGitLab = /^https?:\/\/[^/]*gitlab/.test(home);
  const isGitea = /^https?:\/\/[^/]*(?:codeberg|gitea|forgejo)/.test(home);
  const base = isGitLab ? `${home}/-` : home;
  const at = (revision: string, file: string): string =>
    `${encodePath(revision)}/${encodePath(inFolder(repositoryPrefix, file))}`;
  // HEAD shows the default branch whatever its name, but editing needs a real branch.
  const view = isGitea
    ? `src/branch/${at(branch ?? "main", path)}`
    : `${path === editable ? "blob" : "tree"}/${at(branch ?? "HEAD", path)}`;
  return {
    view: `${base}/${view}`,
    edit: `${base}/${isGitea ? "_edit" : "edit"}/${at(branch ?? "main", editable)}`,
    report: `${base}/issues/new?${isGitLab ? "issue%5Btitle%5D" : "title"}=${encodeURIComponent(`${path}: `)}`,
  };
}
