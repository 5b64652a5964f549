// Finds the `.gitattributes` files that apply to the source, also those above it in its checkout.

import { lstatSync } from "node:fs";
import { join } from "node:path";
import { distinct } from "../core/collections.ts";
import { folderOf, inFolder, lineageOf } from "../core/paths.ts";
import type { AttributesFile } from "../parse/code/attributes.ts";
import { readText } from "./disk.ts";
import { repositoryPrefix } from "./git.ts";

/** Like git, this follows no symlink and skips a file that it cannot read. */
function fileAt(source: string, folder: string, prefix = ""): AttributesFile[] {
  const path = inFolder(folder, ".gitattributes");
  try {
    const file = join(source, path);
    return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? [{ path, text: readText(file), prefix }] : [];
  } catch {
    return [];
  }
}

function attributeFilesAt(source: string, folder: string): AttributesFile[] {
  if (folder !== "") return fileAt(source, folder);
  const steps = repositoryPrefix(source).split("/").filter(Boolean);
  const above = steps.flatMap((_, at) => {
    const down = steps.slice(at);
    return fileAt(source, down.map(() => "..").join("/"), `${down.join("/")}/`);
  });
  return [...above, ...fileAt(source, "")];
}

/** All that may apply to `paths`, by folder. */
export function readAttributeFiles(source: string, paths: string[]): Map<string, AttributesFile[]> {
  const folders = distinct(distinct(paths.map(folderOf)).flatMap(lineageOf));
  return new Map(folders.map((folder) => [folder, attributeFilesAt(source, folder)]));
}
