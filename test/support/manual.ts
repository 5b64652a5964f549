import { readOwnFile } from "../../lib/read/package.ts";

/** The files that a page of the manual prints under "Example", by path. */
export function exampleIn(page) {
  const section = readOwnFile(`docs/${page}`).split("## Example\n")[1];
  const files = section.matchAll(/^`(.+)`:\n(`{3,})\w*\n([^]*?)^\2$/gm);
  return Object.fromEntries([...files].map(([, path, , text]) => [path, text]));
}
