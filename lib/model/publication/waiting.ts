// Files that are held back for now: drafts, future posts, and the files that belong to them.

import { extensionOf, foldedStem, folderOf, isWithin, lineageOf, nameOf } from "../../core/paths.ts";
import { isMedia, isPicture } from "../../parse/picture/mod.ts";
import { dateInPath } from "../../parse/prose/dates.ts";
import { introRank } from "../../parse/roles.ts";
import type { Cascade } from "../../settings/cascade.ts";
import { isPosted } from "../pictures.ts";
import type { FileFacts } from "./facts.ts";
import { type LeftOut, leftOut } from "./reasons.ts";

export type Waiting = (file: FileFacts) => LeftOut | undefined;

/** The folder whose `_folder.yaml` makes this one a draft. At the root, `draft` is only a default for pages. */
function draftFolderAt(cascade: Cascade, folder: string): string | undefined {
  if (!cascade.at(folder).draft) return undefined;
  return lineageOf(folder).findLast((each) => each !== "" && cascade.folders.get(each)?.draft);
}

function inDraftFolder(folder: string): LeftOut {
  return leftOut("draft", `${folder}/ is a draft folder`);
}

/** Whether the file is a draft or a future post, by its own front matter or its folder's settings. */
function ownWait({ path, role, timing }: FileFacts, cascade: Cascade, now: number): LeftOut | undefined {
  if (!timing) return undefined;
  const folder = folderOf(path);
  const stated = cascade.overrides.draft ?? timing.draft;
  const draftFolder = stated === undefined ? draftFolderAt(cascade, folder) : undefined;
  if (draftFolder !== undefined) return inDraftFolder(draftFolder);
  if (role === "page" ? (stated ?? cascade.at(folder).draft) : timing.draft && stated) return leftOut("draft");
  return (timing.date ?? -Infinity) > now ? leftOut("future") : undefined;
}

function foldersAbove(files: FileFacts[]): Set<string> {
  return new Set([...new Set(files.map(({ path }) => folderOf(path)))].flatMap(lineageOf));
}

function isFolderPost({ path, timing }: FileFacts): boolean {
  return /^index\./.test(nameOf(path)) && timing?.date !== undefined;
}

/** `listed` are all the site's files, and `now` is in milliseconds. */
export function waitingAmong(listed: FileFacts[], cascade: Cascade, now: number): Waiting {
  const waiting = listed.flatMap((file) => {
    const wait = ownWait(file, cascade, now);
    const kind = wait?.reason === "future" ? "a future post" : "a draft";
    return wait ? [{ file, forOthers: leftOut(wait.reason, `it belongs to ${file.path}, which is ${kind}`) }] : [];
  });
  const waitingFiles = new Set(waiting.map(({ file }) => file));
  const pages = listed.filter((file) => file.role === "page" && !waitingFiles.has(file));
  const [withPages, withCode] = [foldersAbove(pages), foldersAbove(listed.filter(({ role }) => role === "code"))];
  const pageFolders = new Set(pages.map(({ path }) => folderOf(path)));

  const [byFolder, picturesByFolder] = [new Map<string, LeftOut>(), new Map<string, LeftOut>()];
  for (const { file, forOthers } of waiting) {
    const folder = folderOf(file.path);
    if (folder === "" || introRank(file.path) === undefined) continue;
    // Scripts beside a draft post are held back with it. Scripts beside a draft README are still published.
    const isPost = file.role === "page" && isFolderPost(file);
    if (!withPages.has(folder) && (isPost || !withCode.has(folder))) byFolder.set(folder, forOthers);
    else if (isPost) picturesByFolder.set(folder, forOthers);
  }
  const byStem = new Map(waiting.map(({ file, forOthers }) => [foldedStem(file.path), forOthers]));
  if (byStem.size > 0) for (const { path } of pages) byStem.delete(foldedStem(path));

  const nearest = (held: Map<string, LeftOut>, folder: string): LeftOut | undefined =>
    held.size > 0 ? lineageOf(folder).flatMap((each) => held.get(each) ?? [])[0] : undefined;

  /** In a draft folder, a page that says `draft: false` keeps the files beside and below it published. */
  function withItsFolder(folder: string): LeftOut | undefined {
    const draftFolder = draftFolderAt(cascade, folder);
    if (draftFolder === undefined) return undefined;
    const isKept = lineageOf(folder).some((each) => isWithin(draftFolder, each) && pageFolders.has(each));
    return isKept ? undefined : inDraftFolder(draftFolder);
  }

  /** In galleries and as posts, pictures can be drafts or in the future, like pages. */
  function asPicture(path: string): LeftOut | undefined {
    const { gallery, draft } = cascade.at(folderOf(path));
    if (gallery && draft && isPicture(path)) return leftOut("draft", "its gallery is a draft");
    if (!isPosted(path, cascade)) return undefined;
    if ((dateInPath(path)?.milliseconds ?? -Infinity) > now) return leftOut("future");
    return byStem.get(foldedStem(path)) ?? nearest(picturesByFolder, folderOf(path));
  }

  return (file) => {
    const { path, kind, role, timing } = file;
    const folder = kind === "folder" ? path : folderOf(path);
    const own = ownWait(file, cascade, now);
    if (own || role === "page") return own;
    if (!file.isListed && /(?:^|\/)_drafts(?:\/|$)/i.test(folder))
      return { ...leftOut("draft", "it is in _drafts/"), remedy: "move it out of there" };
    const withOthers = nearest(byFolder, folder) ?? (timing?.draft === false ? undefined : withItsFolder(folder));
    if (withOthers) return withOthers;
    // An x.html beside x.md is its rendered copy, and an x.cfg its metadata.
    if (/^(?:html?|cfg)$/.test(extensionOf(path))) return byStem.get(foldedStem(path));
    return isPicture(path) || isMedia(path) ? asPicture(path) : undefined;
  };
}
