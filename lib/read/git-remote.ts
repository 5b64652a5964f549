// Where a checkout lives on the web, and on which branch.

import { askGit, checkoutRoot } from "./git.ts";

const USUAL_BRANCHES = ["main", "master", "trunk"];

/**
 * The remote's default branch, else one with a usual name. The checked-out one comes last, as it may be a feature
 * branch.
 */
export async function readDefaultBranch(source: string): Promise<string | undefined> {
  const words = ["for-each-ref", "--format=%(HEAD):%(refname):%(symref)", "refs/heads", "refs/remotes/origin"];
  const { output = "" } = await askGit(source, words);
  const branchIn = (ref = ""): string => ref.replace(/^refs\/(?:heads|remotes\/origin)\//, "");
  const refs = output
    .split(/\r?\n/)
    .map((line) => line.split(":"))
    .map(([mark, ref, target]) => ({ isCurrent: mark === "*", name: branchIn(ref), target: branchIn(target) }));
  const current = refs.find((ref) => ref.isCurrent)?.name;
  const usual = [current, ...USUAL_BRANCHES].find(
    (name) => USUAL_BRANCHES.includes(name ?? "") && refs.some((ref) => ref.name === name),
  );
  return refs.find((ref) => ref.name === "HEAD")?.target || (usual ?? current);
}

const PUBLIC_FORGES = ["github.com", "gitlab.com", "codeberg.org", "bitbucket.org"];

const withoutSshPrefix = (host: string): string => host.toLowerCase().replace(/^(?:alt)?ssh\./, "");

/** Names from ~/.ssh/config, such as `work`, `github.com-work`, `work.github.com` and `github.personal`. */
function looksLikeAlias(host: string): boolean {
  if (PUBLIC_FORGES.includes(host)) return false;
  const isVariant = PUBLIC_FORGES.some((forge) => host.endsWith(forge) || host.includes(`${forge}.`));
  return isVariant || !/\.[a-z]+$/.test(host) || /^git(?:hub|lab)\b[^.]*\.[a-z]+$/.test(host);
}

/** Whether the user's ssh settings send this name to another host. `ssh -G` prints them, and connects to nothing. */
async function isAlias(host: string): Promise<boolean> {
  if (PUBLIC_FORGES.includes(host)) return false;
  const { execa } = await import("execa");
  const { stdout } = await execa("ssh", ["-G", "--", host], { reject: false, stdin: "ignore", timeout: 5000 });
  return withoutSshPrefix(/^hostname (\S+)/m.exec(stdout ?? "")?.[1] ?? host) !== host;
}

/** A remote's web address, which never carries a user name, a password or a query. */
export function webAddressOf(remote: string): string | undefined {
  // The scp form `git@host:path`. A single letter before the colon is a Windows drive.
  const url = remote.includes("://") ? remote : remote.replace(/^(?:[^/]*@)?([^/:@]{2,}):\/?/, "ssh://$1/");
  if (!URL.canParse(url)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(url);
  const path = pathname.replace(/\/$/, "").replace(/\.git$/, "");
  // An unescaped slash in a password would put the rest of it into the path.
  if (!path || path.includes("@")) return undefined;
  if (/^https?:$/.test(protocol)) return `${protocol}//${host}${path}`;
  const webHost = withoutSshPrefix(hostname);
  return /^(?:git\+ssh|ssh|git):$/.test(protocol) && !looksLikeAlias(webHost) ? `https://${webHost}${path}` : undefined;
}

export async function readRemote(folder: string): Promise<string | undefined> {
  if (checkoutRoot(folder) === undefined) return undefined;
  const { output = "" } = await askGit(folder, ["ls-remote", "--get-url"]);
  const address = webAddressOf(output.trim());
  return address && !/^https?:/.test(output) && (await isAlias(new URL(address).hostname)) ? undefined : address;
}
