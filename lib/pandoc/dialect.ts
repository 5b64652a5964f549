// Turns the `markdown` setting into pandoc's `--from`. It leaves out what codeshelf does itself, so that all pandoc
// versions agree: metadata, and for `gfm` all that `preparedForPandoc` and the finish stage do.

import { extensionTest, readDialect } from "../parse/prose/dialect.ts";
import { isAtLeast } from "./call.ts";

// pandoc's `gfm` gains extensions with each version, so we list ours as additions to CommonMark. Each can affect only a
// text that matches its pattern.
const TRIGGERS = Object.entries({
  pipe_tables: /\|/,
  strikeout: /~~/,
  footnotes: /\[\^/,
  tex_math_dollars: /\$/,
  raw_attribute: /\{\s*=/,
});
const SETTLED = [...TRIGGERS.map(([name]) => name), "autolink_bare_uris", "emoji", "task_lists", "yaml_metadata_block"];

/** Given the text, it names only the extensions that can matter, which halves the reader's time. */
export function readerFor(dialect: string, version: string, markdown?: string): string {
  const { base, switches } = readDialect(dialect);
  // pandoc 3 lets `+x` beat `-x` in any order, so each extension is named once.
  const written = (names: string[]): string => names.map((name) => (switches.get(name) ? "+" : "-") + name).join("");
  if (base === "gfm") {
    const has = extensionTest(`${dialect}+raw_attribute`);
    const needed = TRIGGERS.filter(
      ([name, trigger]) => has(name) && (markdown === undefined || trigger.test(markdown)),
    );
    const others = [...switches.keys()].filter((name) => switches.get(name) && !SETTLED.includes(name));
    return `commonmark${needed.map(([name]) => `+${name}`).join("")}${written(others)}`;
  }
  const ours = base.startsWith("markdown")
    ? ["pandoc_title_block", "mmd_title_block"]
    : isAtLeast(version, "3.1.10")
      ? ["alerts"]
      : [];
  for (const name of ["yaml_metadata_block", ...ours]) switches.set(name, false);
  switches.set("raw_attribute", true);
  return base + written([...switches.keys()]);
}
