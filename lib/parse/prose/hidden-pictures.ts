// The pictures that a page takes from places such as `.github/` and `_images/`.

import { distinct } from "../../core/collections.ts";
import { decodePath, isExternal, resolvePath } from "../../core/paths.ts";
import { unsealed } from "../../core/sealed.ts";
import type { Document } from "./document.ts";
import { addressesIn, addressesInHtml } from "./markdown/references.ts";
import { treeOf } from "./markdown/tree.ts";

const EXTENSION = String.raw`\.(?:a?png|jpe?g|gif|svg|webp|avif|bmp|ico|mp4|webm|mov)`;
const PICTURE = new RegExp(`${EXTENSION}$`, "i");
const MAY_NAME_PICTURE = new RegExp(String.raw`${EXTENSION}\b`, "i");
const MAY_NAME_HIDDEN = /(?:^|[\s(<"'=/,\\])(?:_|\.[^./\s])/;
const HIDDEN = /(?:^|\/)[._]/;

export function isShowable(path: string): boolean {
  return PICTURE.test(path);
}

/** `folders` are those that its links may start from. */
export function hiddenPicturesOf({ body, format, image }: Document, folders: string[]): string[] {
  const text = unsealed(body);
  const isInHidden = folders.some((each) => HIDDEN.test(each));
  const mayNameOne = (line: string): boolean =>
    MAY_NAME_PICTURE.test(line) && (isInHidden || MAY_NAME_HIDDEN.test(line));
  const mayHave = MAY_NAME_PICTURE.test(text) && text.split("\n").some(mayNameOne);
  const addresses = mayHave ? (format === "html" ? addressesInHtml(text) : addressesIn(unsealed(treeOf(body)))) : [];
  const written = [...addresses, ...(image ? [image] : [])]
    .filter((address) => !isExternal(address))
    .map((address) => decodePath(address.replace(/[?#].*/s, "")).replaceAll("\\", "/"));
  const paths = written.flatMap((each) => folders.flatMap((folder) => resolvePath(folder, each) ?? []));
  return distinct(paths.filter((path) => isShowable(path) && HIDDEN.test(path)));
}
