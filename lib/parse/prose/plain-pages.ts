// Markdown under another name: `formats: [txt]`, and `formats: [none]` for files with no extension.

import { extensionOf, nameOf } from "../../core/paths.ts";
import { isLicenseFile } from "../code/license/mod.ts";

const FOR_PROGRAMS =
  /^(?:(?:robots|humans|ads|security|llms|codeinfo|cmakelists|constraints|(?:.*[-_])?requirements(?:[-_].*)?)\.txt|cname|codeowners|version|pkgbuild|(?:gnu)?makefile|(?:docker|container|gem|rake|just|proc|vagrant|jenkins|brew|caddy|pip)file|[._].*)$/i;

export function isPlainPage(path: string, formats: string[]): boolean {
  const format = extensionOf(path) || "none";
  if (!["txt", "text", "none"].includes(format)) return false;
  const isListed = formats.some((each) => each.replace(/^\./, "").toLowerCase() === format);
  return isListed && !FOR_PROGRAMS.test(nameOf(path)) && !isLicenseFile(nameOf(path));
}
