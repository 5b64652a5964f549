// With `frontMatter: loose`, a metadata line counts wherever it stands outside code.

import type { Data, DataMap } from "../../../core/yaml.ts";
import { type Edit, edited, maskAllCode, parseMarkdown } from "../markdown/mod.ts";
import { looseValue, withSpacedTags } from "./form.ts";

/** `@meta key value`, `meta-key: value` or `<!-- key: value -->` */
const LINE =
  /^(?:@meta[ \t]+([\w-]+):?(.*)|meta-([\w-]+)[ \t]*:(.*)|<!--[ \t]*([a-z][\w-]*):(?!\/\/)(.*)-->[ \t]*)$/gim;

/** The lines become empty ones, so that the body keeps its line numbers. */
export function linesAnywhere(body: string): { data: DataMap; body: string } {
  const pairs: [string, Data][] = [];
  const edits: Edit[] = [];
  let prose: string | undefined;
  for (const { 0: line, index, ...groups } of body.matchAll(LINE)) {
    prose ??= maskAllCode(parseMarkdown(body));
    if (prose[index] === " ") continue;
    const key = groups[1] ?? groups[3] ?? groups[5] ?? "";
    const pair = { [key]: looseValue(groups[2] ?? groups[4] ?? groups[6] ?? "") };
    pairs.push(...Object.entries(groups[3] ? withSpacedTags(pair) : pair));
    edits.push({ from: index, to: index + line.length, text: "" });
  }
  return { data: Object.fromEntries(pairs), body: edited(body, edits) };
}
