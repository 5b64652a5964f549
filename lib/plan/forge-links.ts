// Links to view, edit and report on a file at its forge.

import { encodePath, inFolder } from "../core/paths.ts";
import type { Site } from "../model/types.ts";
import type { Settings } from "../settings/schema.ts";

export type Checkout = {
  /** Where the source lies in its repository. */
  repositoryPrefix: string;
  /** As git has it. */
  defaultBranch: string | undefined;
};

/** The forge that an address gives away. */
export function forgeOf(repository: string): Settings["forge"] {
  const host = repository.split("/")[2] ?? "";
  if (/gitlab/i.test(host)) return "gitlab";
  if (/codeberg|gitea|forgejo/i.test(host)) return "gitea";
  return /github/i.test(host) ? "github" : undefined;
}

/** The repository's page, however its address was copied. */
export function homeOf(repository: string): string {
  return repository.replace(/(?<!\/)\/+$/, "").replace(/\.git$/, "");
}

/** `path` is a folder if `editable` is another. */
export function repositoryLinks(
  { site, repositoryPrefix, defaultBranch }: Checkout & { site: Site },
  path: string,
  editable = path,
): { view: string; edit: string; report: string } | undefined {
  const { repository, branch } = site.settings;
  if (repository === undefined) return undefined;
  const home = homeOf(repository);
  const forge = site.settings.forge ?? forgeOf(home);
  const [isGitLab, isGitea] = [forge === "gitlab", forge === "gitea" || forge === "forgejo"];
  const base = isGitLab ? `${home}/-` : home;
  const at = (revision: string, file: string): string =>
    `${encodePath(revision)}/${encodePath(inFolder(repositoryPrefix, file))}`;
  // HEAD shows the default branch whatever its name, but editing needs a real branch.
  const named = branch ?? defaultBranch ?? "main";
  const view = isGitea
    ? `src/branch/${at(named, path)}`
    : `${path === editable ? "blob" : "tree"}/${at(branch ?? "HEAD", path)}`;
  return {
    view: `${base}/${view}`,
    edit: `${base}/${isGitea ? "_edit" : "edit"}/${at(named, editable)}`,
    report: `${base}/issues/new?${isGitLab ? "issue%5Btitle%5D" : "title"}=${encodeURIComponent(`${path}: `)}`,
  };
}
