// The files that a page with `expand` may include: published ones, and those left out only for a leading `_`.

import { memoize } from "../../../core/collections.ts";
import { decodeText, isBinary } from "../../../core/decode.ts";
import { extensionOf, folderOf, inFolder, lineageOf, resolvePath } from "../../../core/paths.ts";
import { unsealed } from "../../../core/sealed.ts";
import { lineAt } from "../../../core/text.ts";
import type { WhyLeftOut } from "../../../model/publication/mod.ts";
import { readFrontMatter, withLinesBelowTitle } from "../../../parse/prose/front-matter/mod.ts";
import type { Includer, LiquidText } from "./render.ts";
import { isMarkdown } from "../../../parse/roles.ts";
import type { SiteInput } from "../../../plan/mod.ts";
import { fileIn, statOrNothing } from "../../../read/disk.ts";
import type { SourceTree } from "../../feature.ts";

export type Sources = Pick<SourceTree, "source" | "readNamed"> & { whyLeftOut: WhyLeftOut };

function isSnippet(path: string): boolean {
  return isMarkdown(path) || ["html", "htm", "gmi", "liquid"].includes(extensionOf(path));
}

/** Beside the file that includes it, then in each `_includes` on the way up, then from the root. */
function candidatesFor(name: string, from: string): (string | undefined)[] {
  const above = lineageOf(folderOf(from)).toReversed();
  const folders = [folderOf(from), ...above.map((folder) => inFolder(folder, "_includes")), ""];
  const names = extensionOf(name) ? [name] : [name, `${name}.md`, `${name}.liquid`];
  return folders.flatMap((folder) => names.map((each) => resolvePath(folder, each.replaceAll("\\", "/"))));
}

/** For a file that was not parsed with the site. */
function withoutFrontMatter(path: string, text: string): LiquidText | string {
  const found = readFrontMatter(text, "auto");
  if ("fault" in found) return `its front matter is faulty: ${found.fault}`;
  const head = text.slice(0, found.length);
  const { body, bodyLine } = withLinesBelowTitle({ data: found.data, head, body: text.slice(found.length) });
  return { path, text: body, line: bodyLine ?? lineAt(head, head.length) };
}

export function includerOf({ entries }: SiteInput, { source, readNamed, whyLeftOut }: Sources): Includer {
  const documents = new Map(entries.map(({ path, document }) => [path, document]));

  /** The file's text, or the reason why it cannot be included. */
  const read = memoize((path: string): LiquidText | string => {
    const leftOut = whyLeftOut(path);
    if (leftOut && (!leftOut.readable || leftOut.reason === "dot")) return leftOut.cause;
    const text = decodeText(readNamed(path));
    if (isBinary(text)) return "it is not text";
    const document = documents.get(path);
    if (isSnippet(path))
      return document
        ? { path, text: unsealed(document.source).body, line: document.bodyLine }
        : withoutFrontMatter(path, text);
    // Any other file, such as a script, is one value.
    return { path, text: `{{ ${JSON.stringify(text.replace(/\n$/, ""))} }}`, line: 1 };
  });

  const isFile = memoize((path: string) => statOrNothing(fileIn(source, path))?.isFile() ?? false);

  return (name, from) => {
    const candidates = candidatesFor(name, from);
    const path = candidates.find((each) => each && isFile(each));
    const missing = candidates[0] === undefined ? "it lies outside the source" : "it does not exist";
    const found = path ? read(path) : missing;
    if (typeof found === "string") throw new Error(`"${name}" cannot be included, as ${found}; include another file`);
    return found;
  };
}
