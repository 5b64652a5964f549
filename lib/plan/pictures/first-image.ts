// Without an `image` in the front matter, the text's first picture is the one for link previews.

import { isWebUrl } from "../../core/paths.ts";
import { derived, type PartlySealed, type Sealed, together } from "../../core/sealed.ts";
import { imagesOf } from "../../parse/prose/first-image.ts";
import { type MarkdownTree, treeOf } from "../../parse/prose/markdown/mod.ts";
import { type Context, linkerBelow, type PageSpec, type View } from "../context.ts";
import { resolveReference } from "../link-targets.ts";

type Part = Sealed<(view: View) => PartlySealed>;

function firstImageOf({ targets }: Context, url: string, path: string, tree: MarkdownTree): string | undefined {
  for (const text of imagesOf(tree)) {
    if (isWebUrl(text)) return text;
    const target = resolveReference(targets, path, { kind: "file", text });
    if (target.found && target.output) return linkerBelow(url).to(target.output);
  }
  return undefined;
}

/** Previews need a full address, so this is skipped in a site without `url`. */
export function withFirstImage(context: Context, { document, image, fromContents }: PageSpec): Part | undefined {
  const { url } = context;
  if (url === undefined || !document || (image ?? document.image) !== undefined) return fromContents;
  const own: Part = derived(treeOf(document.body), (tree) => () => ({
    firstImage: firstImageOf(context, url, document.path, tree),
  }));
  if (!fromContents) return own;
  return derived(
    together([own, fromContents]),
    (parts) => (view) => Object.fromEntries(parts.flatMap((part) => Object.entries(part(view)))),
  );
}
