// `--keep-metadata`: writes each page's pandoc input, as carefully as the site itself.

import { join } from "node:path";
import { refuseOnErrors } from "../core/problem.ts";
import { argumentsByHand, keptFiles } from "../pandoc/keep.ts";
import type { PlannedPage } from "../plan/types.ts";
import { readManifest } from "../write/manifest.ts";
import { surveyOf } from "../write/survey.ts";
import { openWriter } from "../write/writer.ts";

/** Gives the arguments with which pandoc renders the home page from the kept files. */
export function keepMetadata(folder: string, pages: PlannedPage[], overwrite: boolean): string[] | undefined {
  const writer = openWriter(folder, readManifest(folder), surveyOf(folder), overwrite);
  try {
    for (const page of pages)
      for (const [path, text] of keptFiles(page)) if (!writer.hashes.has(path)) writer.put(path, text);
    refuseOnErrors(writer.problems());
    writer.commit();
  } finally {
    writer.close();
  }
  return pages[0] && argumentsByHand(pages[0], (path) => join(folder, path));
}
