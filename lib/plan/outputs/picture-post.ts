// A picture as a post: its text is the copy that fills a screen, so feeds carry that too.

import { encodePath, folderOf } from "../../core/paths.ts";
import { sealedText } from "../../core/sealed.ts";
import { pictureMarkdown } from "../../model/pictures.ts";
import type { Context } from "../context.ts";
import { picturesIn, postedPicture } from "../pictures/folder-pictures.ts";
import { reportPlaces, thumbnailOf, webCopyOf } from "../pictures/picture-copies.ts";
import type { PageSpec } from "../plan-page.ts";

export function withPostedPicture(context: Context, spec: PageSpec): PageSpec {
  const { document, title } = spec;
  const entry = document && postedPicture(context, document.path);
  const large = entry && webCopyOf(context, entry);
  if (!large) return spec;
  // Lists show it, and they are worked out too late to ask.
  thumbnailOf(context, entry, "warning");
  reportPlaces(context, folderOf(entry.path), picturesIn(context, folderOf(entry.path)));
  const link = `/${large.path}`;
  return {
    ...spec,
    document: { ...document, body: sealedText(pictureMarkdown(title, link)), image: encodePath(link) },
  };
}
