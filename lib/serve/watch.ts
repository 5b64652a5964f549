// Runs a build now and after every change, never two at once.

import { resolve } from "node:path";
import { watch } from "chokidar";
import { messageOf } from "../core/problem.ts";
import { filterOf } from "../model/publication/names.ts";
import { isShowable } from "../parse/prose/hidden-pictures.ts";
import { hashFile, pathInside, statOrNothing } from "../read/disk.ts";
import { checkoutState } from "../read/git.ts";
import { gitIgnoreRules } from "../read/ignore.ts";
import type { Project } from "../read/project.ts";

/** Editors save in several steps. */
const SETTLE_MILLISECONDS = 10;
/** chokidar drops a second change to a file that follows the first within 50 ms. */
const RECHECK_MILLISECONDS = 70;
const COMMIT_POLL_MILLISECONDS = 500;
/** Large folders that tools keep, and from which no page shows a picture. */
const TOOLS_OWN =
  /(?:^|\/)(?:node_modules|\.(?:git|hg|svn|jj|venv|tox|cache|direnv|terraform|codeshelf-[^/]*))(?:\/|$)/;

function contentOf(file: string): string {
  try {
    const stats = statOrNothing(file);
    return stats?.isFile() ? hashFile(file) : String(stats !== undefined);
  } catch {
    return "unreadable";
  }
}

export async function watchSource(
  project: Project,
  rebuild: () => Promise<void>,
  onChange: (file: string) => void,
): Promise<void> {
  const { source, out, inPlace, configFiles } = project;
  const filter = filterOf(project.settings);
  const { ignores } = gitIgnoreRules(source);
  // A page may show a picture from a dot folder, unless git ignores it.
  const mayBeShown = (path: string, file: string): boolean =>
    !TOOLS_OWN.test(path) &&
    (isShowable(path) || (statOrNothing(file)?.isDirectory() === true && !ignores(`${path}/`)));
  const ignored = (file: string): boolean => {
    const path = pathInside(source, file);
    if (!path || configFiles.includes(file)) return false;
    const isHidden =
      /(?:^|\/)(?:\.(?!gitignore$|gitattributes$|github(?:\/|$))|node_modules(?:\/|$))/.test(path) &&
      !filter.includes(path) &&
      !filter.includes(`${path}/`) &&
      !filter.reachesInto(path);
    return (isHidden && !mayBeShown(path, file)) || (!inPlace && pathInside(out, file) !== undefined);
  };

  const contents = new Map<string, string>();
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();
  let waiting = false;
  const schedule = (): void => {
    if (waiting) return;
    waiting = true;
    running = running.then(() => {
      waiting = false;
      return rebuild();
    });
  };
  // A command that writes the same file on every build must not start the next one.
  const notice = (file: string): void => {
    const content = contentOf(file);
    if (contents.get(file) === content) return;
    contents.set(file, content);
    onChange(resolve(file));
    clearTimeout(timer);
    timer = setTimeout(schedule, SETTLE_MILLISECONDS);
  };

  const watcher = watch([source, ...configFiles.filter((file) => pathInside(source, file) === undefined)], {
    ignored,
    ignoreInitial: true,
    followSymlinks: false,
    atomic: false,
  });
  watcher.on("error", (thrown) =>
    console.error(`codeshelf: warning: some changes may be missed: ${messageOf(thrown)}`),
  );
  watcher.on("all", (_, file) => {
    notice(file);
    setTimeout(notice, RECHECK_MILLISECONDS, file).unref();
  });
  // A commit changes no source file, but it changes their dates.
  let state = checkoutState(source);
  setInterval(() => {
    const before = state;
    state = checkoutState(source);
    if (state !== before) schedule();
  }, COMMIT_POLL_MILLISECONDS).unref();
  await new Promise<void>((ready) => watcher.once("ready", ready));
  schedule();
}
