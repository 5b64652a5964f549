// Runs git commands.

import { dirname, join, resolve } from "node:path";
import { messageOf } from "../core/problem.ts";
import { shorten } from "../core/text.ts";
import { folderAboveWith, pathInside, readText, statOrNothing } from "./disk.ts";
import { openShell } from "./shell.ts";

/** `failure` says why git gave no answer, and what to do about it. */
export type Answer = { output: string; failure?: undefined } | { output?: undefined; failure: string };

/** Overrides repository settings that could start a program or change git's output. */
const SETTINGS = ["core.fsmonitor=", "log.showRoot=true", "log.follow=false", "diff.relative=false"];

/** Inside a git hook, these variables would point git at the hook's repository, whichever folder it runs in. */
const REDIRECTION = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/;

export function checkoutRoot(folder: string): string | undefined {
  return folderAboveWith(folder, ".git");
}

/** Where the source lies in its repository. */
export function repositoryPrefix(source: string): string {
  return pathInside(checkoutRoot(source) ?? source, source) ?? "";
}

function textOf(file: string): string {
  return statOrNothing(file)?.isFile() ? readText(file).trim() : "";
}

/** git's folders: the work tree's own, and the one that all work trees share. */
function gitFoldersOf(root: string): { own: string; shared: string } {
  // In a submodule or a further work tree, `.git` is a file that names the folder.
  const own = resolve(root, /^gitdir: (.+)/.exec(textOf(join(root, ".git")))?.[1] ?? ".git");
  return { own, shared: resolve(own, textOf(join(own, "commondir"))) };
}

/** The text of one of git's own files, such as `info/exclude`. Reading it is far quicker than asking. */
export function readGitFile(root: string, name: string): string {
  return textOf(resolve(gitFoldersOf(root).shared, name));
}

/** A text that changes with each commit, and with what `info/exclude` ignores. Empty outside a checkout. */
export function checkoutState(folder: string): string {
  const root = checkoutRoot(folder);
  if (root === undefined) return "";
  const { own, shared } = gitFoldersOf(root);
  const head = textOf(join(own, "HEAD"));
  const branch = /^ref: (refs\/.+)/.exec(head)?.[1] ?? "HEAD";
  const files = [branch, "packed-refs", "reftable/tables.list", "info/exclude"];
  return [head, ...files.map((name) => statOrNothing(join(shared, name))?.mtimeMs)].join("\n");
}

async function failureOf(stderr: string, root: string): Promise<string> {
  // Each shell has its own words and exit code for a missing program, and PowerShell's are translated.
  const { which } = await import("zx/core");
  if (which.sync("git", { nothrow: true }) === null) return "git was not found; install it";
  // git exits with 128 for any fatal error, so only its message, which `LC_ALL` keeps in English, tells this one.
  if (/dubious ownership|unsafe repository/.test(stderr))
    return `git refuses this checkout, which belongs to another user; if you trust it, run: git config --global --add safe.directory "${root.replaceAll("\\", "/")}"`;
  return `git failed: ${shorten(stderr, 200)}`;
}

export function gitEnvironment(folder: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !REDIRECTION.test(name));
  const ceiling = dirname(checkoutRoot(folder) ?? folder);
  return { ...Object.fromEntries(inherited), LC_ALL: "C", GIT_CEILING_DIRECTORIES: ceiling };
}

/** `folder` lies in a checkout. `words` pass through a shell, so they must not contain user-supplied text. */
export async function askGit(folder: string, words: string[]): Promise<Answer> {
  const root = checkoutRoot(folder) ?? folder;
  const env = gitEnvironment(folder);
  try {
    const { $ } = await openShell({ cwd: folder, env, stdio: ["ignore", "pipe", "pipe"] });
    const { ok, stdout, stderr } = await $`git ${SETTINGS.flatMap((setting) => ["-c", setting])} ${words}`;
    return ok ? { output: stdout } : { failure: await failureOf(stderr, root) };
  } catch (thrown) {
    return { failure: `git could not be started: ${messageOf(thrown)}` };
  }
}

/** The commit that is checked out. git is asked only if its files do not say so plainly. */
export async function headOf(folder: string): Promise<string | undefined> {
  const root = checkoutRoot(folder) ?? folder;
  const head = textOf(join(gitFoldersOf(root).own, "HEAD"));
  const branch = /^ref: (refs\/heads\/.+)/.exec(head)?.[1];
  const commit = branch === undefined ? head : readGitFile(root, branch);
  return /^[\da-f]{40,}$/.test(commit) ? commit : (await askGit(folder, ["rev-parse", "HEAD"])).output?.trim();
}
