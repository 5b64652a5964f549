// The files that a page with `expand` may include: those of the site, and those that only a `_` keeps out of it.

import { memoize } from "../../core/collections.ts";
import { decodeText, isBinary } from "../../core/decode.ts";
import { extensionOf, folderOf, inFolder, lineageOf, nameOf, resolvePath } from "../../core/paths.ts";
import { unsealed } from "../../core/sealed.ts";
import { sortDocuments } from "../../model/documents.ts";
import { type Document, parseDocument } from "../../parse/prose/document.ts";
import type { Entry } from "../../parse/entry.ts";
import { readFrontMatter, withLinesBelowTitle } from "../../parse/prose/front-matter/mod.ts";
import type { Includer, LiquidText } from "../../parse/liquid/render.ts";
import { isFolderSettings, isMarkdown } from "../../parse/roles.ts";
import type { SiteInput } from "../../plan/mod.ts";
import { fileIn, pathInside, readInside, realPath, statOrNothing } from "../../read/disk.ts";
import type { Tree } from "../read-tree.ts";

export type Sources = Pick<Tree, "source" | "cascade" | "whyLeftOut">;

const DRAFT = "it is a draft or a future post";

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

export function includerOf(input: SiteInput, { source, cascade, whyLeftOut }: Sources): Includer {
  const { entries } = input;
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const documents = sortDocuments(entries, cascade, input);

  function causeAgainst(path: string): string | undefined {
    const isInDrafts = !input.drafts && /(?:^|\/)_drafts\//i.test(path);
    if (isInDrafts || documents.withheld.has(path) || (!byPath.get(path)?.document && documents.isWithheld(path)))
      return DRAFT;
    if (byPath.has(path)) return undefined;
    if (/(?:^|\/)\./.test(path) || isFolderSettings(nameOf(path))) return "it is hidden, or holds settings";
    const leftOut = whyLeftOut(path);
    return leftOut?.readable === false ? leftOut.cause : undefined;
  }

  /** A page that was not parsed with the site may still say that it is a draft. */
  function documentAt(path: string, text: string): Document | string {
    const found = readFrontMatter(text, "auto");
    if ("fault" in found) return `its front matter is faulty: ${found.fault}`;
    const [head, body] = [text.slice(0, found.length), text.slice(found.length)];
    const split = withLinesBelowTitle({ data: found.data, head, body });
    const { document, problems } = parseDocument({ path, format: "markdown", ...split });
    const entry = { path, document, bundle: undefined } as Entry;
    const isDoubtful = problems.some(({ severity }) => severity === "error");
    return isDoubtful || sortDocuments([entry], cascade, input).withheld.size > 0 ? DRAFT : document;
  }

  /** The text, or the cause for which there is none. */
  const read = memoize((path: string): LiquidText | string => {
    const real = pathInside(source, realPath(fileIn(source, path)));
    const cause = real === undefined ? "it lies outside the source" : (causeAgainst(path) ?? causeAgainst(real));
    if (cause) return cause;
    const text = decodeText(readInside(source, path));
    if (isBinary(text)) return "it is not text";
    const mayBePage = isSnippet(path) || isSnippet(real ?? "") || text.startsWith("---");
    const document = byPath.get(path)?.document ?? (mayBePage ? documentAt(path, text) : undefined);
    if (typeof document === "string" && (isSnippet(path) || document === DRAFT)) return document;
    if (typeof document === "object" && isSnippet(path))
      return { path, text: unsealed(document.source).body, line: document.bodyLine };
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
