// The workflow that checks and publishes a repository, for GitHub or GitLab.

import { join } from "node:path";
import { readText, statOrNothing } from "../../../read/disk.ts";
import { askGit, checkoutRoot } from "../../../read/git.ts";
import { readOwnFile } from "../../../read/package.ts";

/** Paths start at the checkout's root. `pin` is the folder for the pinned codeshelf. */
export const SERVICES = {
  github: { starter: "site.yml", path: ".github/workflows/site.yml", pin: ".github/codeshelf" },
  gitlab: { starter: "gitlab-ci.yml", path: ".gitlab-ci.yml", pin: ".gitlab/codeshelf" },
};

export type Service = keyof typeof SERVICES;

async function usesLfs(root: string): Promise<boolean> {
  if (checkoutRoot(root) === undefined) return false;
  const { output = "" } = await askGit(root, ["ls-files", "-z", "-co", "--exclude-standard", "*.gitattributes"]);
  const files = output.split("\0").map((path) => join(root, path));
  return files.some((file) => statOrNothing(file)?.isFile() && readText(file).includes("filter=lfs"));
}

/** `source` is the site's folder as seen from `root`, or empty. */
export async function workflowFor(service: Service, root: string, source: string): Promise<string> {
  const unneeded = [
    ...((await usesLfs(root)) ? [] : [/\blfs\b/]),
    ...(statOrNothing(join(root, ".gitmodules")) ? [] : [/submodule/i]),
  ];
  // "./" keeps a name that starts with a dash from being read as a flag. GitLab expands `$` in variables.
  const folder = JSON.stringify(source === "" ? "." : `./${source}`);
  const value = service === "gitlab" ? folder.split("$").join("$$") : folder;
  return readOwnFile("assets/starter", SERVICES[service].starter)
    .split("\n")
    .filter((line) => !unneeded.some((pattern) => pattern.test(line)))
    .join("\n")
    .replace('SOURCE: "."', () => `SOURCE: ${value}`);
}
