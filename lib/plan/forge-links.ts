// Links to view, edit and report on a file at its forge.

import { encodePath, inFolder, isWithin } from "../core/paths.ts";
import type { Site } from "../model/types.ts";
import type { Settings } from "../settings/schema.ts";

/** A submodule, or a clone that lies in the source. Its address is undefined where git knows none on the web. */
export type InnerRepository = {
  folder: string;
  address: string | undefined;
  commit: string | undefined;
  branch: string | undefined;
};

export type Checkout = {
  /** Where the source lies in its repository. */
  repositoryPrefix: string;
  /** As git has it. */
  defaultBranch: string | undefined;
  /** The outermost first. */
  innerRepositories: InnerRepository[];
};

/** The kind of forge, judged by its host name. */
export function forgeOf(repository: string): Settings["forge"] {
  const host = repository.split("/")[2] ?? "";
  if (/gitlab/i.test(host)) return "gitlab";
  if (/codeberg|gitea|forgejo/i.test(host)) return "gitea";
  return /github/i.test(host) ? "github" : undefined;
}

/** The repository's address without a trailing slash or `.git`. */
export function homeOf(repository: string): string {
  return repository.replace(/(?<!\/)\/+$/, "").replace(/\.git$/, "");
}

/** A `/blob/` address is a web page, which only GitHub itself resolves to the image. */
export function rawAddressOf(address: string): string {
  return address.replace(/^(https:\/\/github\.com\/[^/]+\/[^/]+)\/blob\//, "$1/raw/");
}

/** The repository that holds a file. A `commit` is shown in place of the branch, which may have moved on. */
type Holder = {
  home: string;
  forge: Settings["forge"];
  commit?: string | undefined;
  branch: string | undefined;
  defaultBranch: string | undefined;
  pathOf(path: string): string;
};

function holderOf(checkout: Checkout & { site: Site }, path: string): Holder | undefined {
  const { site, repositoryPrefix, defaultBranch, innerRepositories } = checkout;
  const { repository, branch, forge } = site.settings;
  if (repository === undefined) return undefined;
  const own = { home: homeOf(repository), forge: forge ?? forgeOf(repository) };
  const inner = innerRepositories.findLast(({ folder }) => isWithin(folder, path));
  if (!inner) return { ...own, branch, defaultBranch, pathOf: (each) => inFolder(repositoryPrefix, each) };
  if (inner.address === undefined) return undefined;
  const isSameHost = inner.address.split("/")[2] === own.home.split("/")[2];
  return {
    home: inner.address,
    forge: isSameHost ? own.forge : forgeOf(inner.address),
    commit: inner.commit,
    branch: undefined,
    defaultBranch: inner.branch,
    pathOf: (each) => each.slice(inner.folder.length + 1),
  };
}

/** For a commit of the repository that holds the source's root. */
export function commitLink(checkout: Checkout & { site: Site }, id: string): string | undefined {
  const holder = holderOf(checkout, "");
  return holder && `${holder.home}${holder.forge === "gitlab" ? "/-" : ""}/commit/${id}`;
}

/** For a folder, `path` is the folder and `editable` is the file that the edit link opens. */
export function repositoryLinks(
  checkout: Checkout & { site: Site },
  path: string,
  editable = path,
): { view: string; edit: string; report: string } | undefined {
  const holder = holderOf(checkout, path);
  if (!holder) return undefined;
  const { home, forge, commit, branch, defaultBranch } = holder;
  const [isGitLab, isGitea] = [forge === "gitlab", forge === "gitea" || forge === "forgejo"];
  const base = isGitLab ? `${home}/-` : home;
  const at = (revision: string, file: string): string => `${encodePath(revision)}/${encodePath(holder.pathOf(file))}`;
  // HEAD shows the default branch whatever its name, but editing needs a real branch.
  const named = branch ?? defaultBranch ?? "main";
  const view = isGitea
    ? `src/${commit ? "commit" : "branch"}/${at(commit ?? named, path)}`
    : `${path === editable ? "blob" : "tree"}/${at(commit ?? branch ?? "HEAD", path)}`;
  return {
    view: `${base}/${view}`,
    edit: `${base}/${isGitea ? "_edit" : "edit"}/${at(named, editable)}`,
    report: `${base}/issues/new?${isGitLab ? "issue%5Btitle%5D" : "title"}=${encodeURIComponent(`${path}: `)}`,
  };
}
