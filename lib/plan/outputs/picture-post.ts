// A picture as a post. Its body is the large copy, so feeds show that too.

import { folderOf } from "../../core/paths.ts";
import { sealedText } from "../../core/sealed.ts";
import { pictureMarkdown } from "../../model/pictures.ts";
import type { Context, PageSpec } from "../context.ts";
import { locationNotes, postedPicture } from "../pictures/folder-pictures.ts";
import { thumbnailOf, webCopyOf } from "../pictures/picture-copies.ts";
import { combined, type Planned } from "../planned.ts";

export function withPostedPicture(context: Context, spec: PageSpec): Planned & { spec: PageSpec } {
  const { document, title } = spec;
  const entry = document && postedPicture(context, document.path);
  if (!entry) return { spec };
  const large = webCopyOf(entry, spec.settings?.pictures);
  if (!large.shown) return { ...large, spec };
  const { path } = large.shown;
  return {
    // Lists show the thumbnail.
    ...combined([
      large,
      thumbnailOf(entry, spec.settings?.pictures),
      { problems: locationNotes(context, folderOf(entry.path)) },
    ]),
    spec: { ...spec, image: path, document: { ...document, body: sealedText(pictureMarkdown(title, `/${path}`)) } },
  };
}
