// The repositories inside the source: submodules, and nested clones.

import { inFolder } from "../core/paths.ts";
import type { InnerRepository } from "../plan/forge-links.ts";
import { fileIn } from "./disk.ts";
import type { Repository } from "./git-files.ts";
import { readDefaultBranch, readRemote, webAddressOf } from "./git-remote.ts";
import { askGit, checkoutRoot, repositoryPrefix } from "./git.ts";

type Declared = Partial<Record<string, string>>;

/** What `.gitmodules` says of the submodule at `path`, as seen from `place` in its parent. */
async function declaredAt(place: string, path: string): Promise<Declared | undefined> {
  const { output = "" } = await askGit(checkoutRoot(place) ?? place, ["config", "-z", "-f", ".gitmodules", "--list"]);
  const byName = new Map<string, Declared>();
  for (const item of output.split("\0")) {
    const [, name, key = "", value] = /^submodule\.(.*)\.(\w+)\n([^]*)$/.exec(item) ?? [];
    if (name !== undefined) byName.set(name, { ...byName.get(name), [key]: value });
  }
  const wanted = inFolder(repositoryPrefix(place), path).normalize();
  return [...byName.values()].find((each) => each["path"]?.normalize() === wanted);
}

/** `../lib.git` starts from the parent's address. */
function addressOf(url: string, parent: string | undefined): string | undefined {
  if (!/^\.\.?\//.test(url)) return webAddressOf(url);
  const base = `${parent?.replace(/\/$/, "")}/`;
  return URL.canParse(url, base) ? webAddressOf(new URL(url, base).href) : undefined;
}

/**
 * `repositories` come outermost first, as does the result. `address` is the web address of the source's own repository.
 */
export async function readInnerRepositories(
  source: string,
  repositories: Repository[],
  address: string,
): Promise<InnerRepository[]> {
  const found: InnerRepository[] = [];
  for (const { folder } of repositories.filter((each) => each.folder !== "")) {
    const parent = repositories.find(({ submodules }) => submodules.has(folder));
    const place = fileIn(source, folder);
    const declared =
      parent && (await declaredAt(fileIn(source, parent.folder), folder.slice(inFolder(parent.folder, "").length)));
    const parentAddress = parent?.folder ? found.find((each) => each.folder === parent.folder)?.address : address;
    const branch = declared?.["branch"] === "." ? undefined : declared?.["branch"];
    found.push({
      folder,
      address: addressOf(declared?.["url"] ?? "", parentAddress) ?? (await readRemote(place)),
      commit: parent?.submodules.get(folder),
      branch: branch ?? (await readDefaultBranch(place)),
    });
  }
  return found;
}
