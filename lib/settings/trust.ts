// The `trust` setting: whose files may put scripts on the site.

import { memoize } from "../core/collections.ts";
import { matcherOf } from "../core/patterns.ts";
import type { Layer, Settings } from "./schema.ts";

/** What any page or folder may set. A setting that is missing here needs trust, so a new one is safe by default. */
const HARMLESS = new Set<string>([
  ...(["language", "strings", "variables", "inline", "author", "toc", "draft", "index", "sort", "pageSize"] as const),
  ...(["permalink", "markdown", "formats", "bibliography", "csl", "check", "searchCode"] as const),
  ...(["expand", "slides", "gallery", "imagePosts", "oneCard", "systems", "tocDepth", "adding"] as const),
  ...(["snippets", "folderTags", "tidyTitles", "commentsHeading", "pictures", "mediaPosts"] as const),
] satisfies (keyof Layer)[]);

const matcherFor = memoize((patterns: string) => matcherOf(JSON.parse(patterns) as string[]));

/** The root's own templates are the owner's, as codeshelf.yaml is. */
export function isTrusted({ trust, trusted = [] }: Pick<Settings, "trust" | "trusted">, path: string): boolean {
  return trust !== "owner" || path === "_templates/" || matcherFor(JSON.stringify(trusted))(path);
}

export function keysNeedingTrust(layer: Layer): string[] {
  const isHarmless = (key: string): boolean => {
    if (key === "rawHtml") return layer.rawHtml === "github";
    // `monthFolders: false` and `frontMatter: none` would hide the dates of future posts, and so publish them.
    if (key === "monthFolders") return layer.monthFolders === true;
    return key === "frontMatter" ? layer.frontMatter !== "none" : HARMLESS.has(key);
  };
  return Object.keys(layer).filter((key) => !isHarmless(key));
}

export const TRUST_ADVICE = 'name it under "trusted" if you have read it';
