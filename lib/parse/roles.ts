// What a file is, as far as its name and place can tell.

import { ownValue } from "../core/collections.ts";
import { extensionOf, folderOf, lineageOf, nameOf, withoutExtension } from "../core/paths.ts";
import type { Settings } from "../settings/schema.ts";

const MARKDOWN = ["md", "markdown", "mdown", "mkd"];
const INTRO_NAMES = ["readme", "index", "_index"];

// Formats whose extension is not the name of pandoc's reader.
const READERS: Record<string, string> = {
  tex: "latex",
  adoc: "asciidoc",
  wiki: "mediawiki",
  dj: "djot",
  typ: "typst",
  dbk: "docbook",
};

export function isMarkdown(path: string): boolean {
  return MARKDOWN.includes(extensionOf(path));
}

/** The pandoc reader for a file in one of the `formats`. */
export function readerOf(path: string, settings: Settings): string | undefined {
  const extension = extensionOf(path);
  const reader = ownValue(READERS, extension) ?? extension;
  const listed = settings.formats.some((format) =>
    [extension, reader].includes(format.replace(/^\./, "").toLowerCase()),
  );
  return listed && !isMarkdown(path) && !/^te?xt$/.test(extension) ? reader : undefined;
}

/** Lower is better; undefined for a file that cannot introduce its folder. */
export function introRank(path: string): number | undefined {
  const rank = INTRO_NAMES.indexOf(withoutExtension(nameOf(path)).toLowerCase());
  return rank === -1 ? undefined : rank * 2 + (isMarkdown(path) ? 0 : 1);
}

/** Where a page's metadata may be with `frontMatter: sidecar`, the likelier first. */
export function sidecarsOf(path: string): string[] {
  return [`${withoutExtension(path)}.cfg`, `${path}.cfg`];
}

export function isCodeInfo(path: string): boolean {
  return nameOf(path).toLowerCase() === "codeinfo.txt";
}

export function isFolderSettings(name: string): boolean {
  return /^_folder\.ya?ml$/i.test(name);
}

export function isTemplateFolder(name: string): boolean {
  return /^_templates$/i.test(name);
}

export function isStatic(path: string): boolean {
  return /^(?:assets|static)\//.test(path);
}

/** Gives the multi-file resource that a file belongs to. The outermost wins, and the root is never one. */
export function bundleFinder(paths: string[]): (path: string) => string | undefined {
  const bundles = new Set(paths.filter((path) => isCodeInfo(path) && !isStatic(path)).map(folderOf));
  bundles.delete("");
  return (path) => (bundles.size === 0 ? undefined : lineageOf(folderOf(path)).find((folder) => bundles.has(folder)));
}

export function isWholeHtml(text: string): boolean {
  return /<!doctype\s+html|<(?:html|head|body)[\s>]/i.test(text);
}
