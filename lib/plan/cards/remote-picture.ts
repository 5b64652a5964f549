// A picture that a header names by its address, for sites with `remoteImages: true`.

import type { Resource } from "../../model/types.ts";
import { rawAddressOf } from "../forge-links.ts";
import { namedPicturesOf } from "./card-picture.ts";

const ADDRESS = /https?:\/\/[^\s<>"'()]+/i;

/** Always https, since browsers block http content in an https page. */
export function remotePictureOf(
  resource: Pick<Resource, "fields" | "facts">,
): { link: string; icon: boolean } | undefined {
  const found = namedPicturesOf(resource).flatMap(({ value, isIcon }) => {
    const address = ADDRESS.exec(value)?.[0].replace(/^https?:/i, "https:");
    return address && URL.canParse(address) ? [{ link: rawAddressOf(address), icon: isIcon }] : [];
  });
  return found.find(({ icon }) => !icon) ?? found[0];
}
