// A picture that a header names by its address, for sites with `remoteImages: true`.

import type { Resource } from "../../model/types.ts";
import { namedPicturesOf } from "./card-picture.ts";

const ADDRESS = /https?:\/\/[^\s<>"'()]+/i;
const FORGE_PAGE = /^(https:\/\/github\.com\/[^/]+\/[^/]+)\/blob\//;

/** Always by https, since a site that is served so may not load anything else. */
export function remotePictureOf(
  resource: Pick<Resource, "fields" | "facts">,
): { link: string; icon: boolean } | undefined {
  const found = namedPicturesOf(resource).flatMap(({ value, isIcon }) => {
    const address = ADDRESS.exec(value)?.[0].replace(/^https?:/i, "https:");
    return address && URL.canParse(address) ? [{ link: address.replace(FORGE_PAGE, "$1/raw/"), icon: isIcon }] : [];
  });
  return found.find(({ icon }) => !icon) ?? found[0];
}
