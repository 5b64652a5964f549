// Which pictures, sounds and videos are posts.

import { asEntity } from "../core/text.ts";
import { encodePath, foldedStem, folderOf, isWithinAny, nameOf, withoutExtension } from "../core/paths.ts";
import { note, type Problem } from "../core/problem.ts";
import { dateInPath } from "../parse/prose/dates.ts";
import { type Document, parseDocument } from "../parse/prose/document.ts";
import type { Entry } from "../parse/entry.ts";
import { pictureFault } from "../parse/picture/fault.ts";
import { isMedia, isPicture } from "../parse/picture/mod.ts";
import { dateOfPicture, titleOfPicture } from "../parse/picture/name.ts";
import { isStatic } from "../parse/roles.ts";
import type { Cascade } from "../settings/cascade.ts";
import type { Layer } from "../settings/schema.ts";

/** The pictures that belong neither to a multi-file resource nor to `static/`, and are not the logo. */
export function loosePictures(files: Entry[], cascade: Cascade, fits = isPicture): Entry[] {
  return files.filter(
    ({ path, bundle }) => fits(path) && bundle === undefined && !isStatic(path) && path !== cascade.site.logo,
  );
}

/** Whether the site or any folder switches it on. */
export function isUsed({ site, folders }: Cascade, setting: keyof Layer): boolean {
  return [site, ...folders.values()].some((layer) => layer[setting]);
}

/** Whether the settings make a post of such a file. */
export function isPosted(path: string, cascade: Cascade): boolean {
  const setting = isPicture(path) ? "imagePosts" : isMedia(path) && "mediaPosts";
  return Boolean(setting && cascade.at(folderOf(path))[setting]);
}

/** The Markdown that shows the file at `link`. */
export function pictureMarkdown(title: string, link: string): string {
  const address = encodePath(link).replaceAll("(", "%28").replaceAll(")", "%29");
  return `![${title.replace(/[^\p{L}\p{M}\p{N} ]/gu, asEntity)}](${address})\n`;
}

function documentOf({ path, picture }: Entry): Document {
  const title = titleOfPicture(path);
  const shown = pictureMarkdown(title, nameOf(path));
  const download = pictureMarkdown(nameOf(path), nameOf(path)).slice(1).replace(/\)\n$/, "?raw=true)\n");
  const body = isMedia(path) ? `${shown}\n${download}` : shown;
  const { document } = parseDocument({
    path,
    format: "markdown",
    data: { title, description: "" },
    head: "",
    body,
  });
  return { ...document, date: dateOfPicture(path, picture?.taken) };
}

function isFolderPost({ path, document }: Entry): boolean {
  return Boolean(document && /^index\./.test(nameOf(path)) && (document.date ?? dateInPath(path)));
}

/** For each picture that is a post, a second entry at its path, which holds the page. */
export function picturePosts(entries: Entry[], cascade: Cascade, problems: Problem[]): Entry[] {
  if (!isUsed(cascade, "imagePosts") && !isUsed(cascade, "mediaPosts")) return [];
  const written = new Set(
    entries.filter(({ path, document }) => document ?? /\.html$/i.test(path)).map(({ path }) => foldedStem(path)),
  );
  const folderPosts = new Set(entries.filter(isFolderPost).map(({ path }) => folderOf(path)));
  const taken = new Set<string>();
  const posted = loosePictures(entries, cascade, (path) => isPosted(path, cascade));
  // Videos come first, so that `a.mp4` and not `a.jpg` becomes the post `a`.
  return posted
    .sort((a, b) => Number(isMedia(b.path)) - Number(isMedia(a.path)))
    .flatMap((entry) => {
      const { path } = entry;
      const kind = isMedia(path) ? "file" : "picture";
      // A picture named like a written page, or in a post's own folder, illustrates that page.
      if (written.has(foldedStem(path)) || isWithinAny(folderPosts, folderOf(path))) return [];
      const isTaken = taken.has(foldedStem(path)) || /(?:^|\/)index$|^404$/.test(foldedStem(path));
      const clash = `this ${kind} is no post, as ${withoutExtension(path)}.html is another page; rename it`;
      const fault = isTaken ? note("picture", path, undefined, clash) : pictureFault(entry, "warning");
      if (fault) {
        problems.push(fault);
        return [];
      }
      taken.add(foldedStem(path));
      const document = documentOf(entry);
      const undated = `this ${kind} tells no date, so it is a page and no post; start its name with YYYY-MM-DD-`;
      if (!document.date) problems.push(note("picture", path, undefined, undated));
      return [{ ...entry, document }];
    });
}
