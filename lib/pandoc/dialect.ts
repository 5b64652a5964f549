// From the `markdown` setting to pandoc's `--from`, without what codeshelf does itself so that
// every version reads alike: metadata, and in GitHub's dialect anchors, alerts and math fences.

import { isAtLeast } from "./call.ts";

// pandoc's own `gfm` grows from version to version, so it is spelt out as additions to CommonMark.
// None of them can act on a text that lacks its trigger.
const GITHUB_EXTENSIONS = Object.entries({
  autolink_bare_uris: /:\/\/|www\.|@/i,
  emoji: /:[^\s:]+:/,
  pipe_tables: /\|/,
  strikeout: /~/,
  footnotes: /\[\^/,
  task_lists: /\[[\sx]\]/i,
  tex_math_dollars: /\$/,
  raw_attribute: /\{\s*=/,
});

/** Given the text, it names only the extensions that can matter, which halves the reader's time. */
export function readerFor(dialect: string, version: string, markdown?: string): string {
  const [, base = "", own = ""] = /^([a-z_]+)(.*)$/.exec(dialect) ?? [];
  if (base.startsWith("markdown"))
    return `${dialect}-yaml_metadata_block-pandoc_title_block-mmd_title_block+raw_attribute`;
  if (base !== "gfm")
    return `${dialect}${isAtLeast(version, "3.1.10") ? "-alerts" : ""}-yaml_metadata_block+raw_attribute`;
  const needed = GITHUB_EXTENSIONS.filter(([, trigger]) => markdown === undefined || trigger.test(markdown));
  return `commonmark${needed.map(([name]) => `+${name}`).join("")}${own.replace(/\+yaml_metadata_block|-raw_attribute/g, "")}`;
}
