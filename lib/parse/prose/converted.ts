// Splits pandoc's conversion of a page in another format into front matter and text.

import { mapValues } from "../../core/collections.ts";
import type { Data, DataMap } from "../../core/yaml.ts";
import { PAGE_KEYS, readFrontMatter } from "./front-matter/mod.ts";
import { maskCode, parseMarkdown, plainText } from "./markdown/mod.ts";

function plain(value: Data): Data {
  if (typeof value === "string") return plainText(value);
  return Array.isArray(value) ? value.map(plain) : value;
}

/** pandoc moves the title into the metadata and promotes the other headings. This demotes them again. */
function belowTitle(markdown: string): string {
  const prose = maskCode(parseMarkdown(markdown));
  return /^# /m.test(prose)
    ? markdown.replace(/^#{1,5} /gm, (marks, at: number) => (prose[at] === "#" ? `#${marks}` : marks))
    : markdown;
}

/** The subtitle and abstract, which pandoc moved into metadata that our templates do not show. */
function liftedText({ subtitle, abstract }: DataMap): string {
  return (
    (typeof subtitle === "string" ? `## ${subtitle}\n\n` : "") + (typeof abstract === "string" ? `${abstract}\n\n` : "")
  );
}

export function splitConverted(markdown: string): { data: DataMap; body: string } {
  const found = markdown.startsWith("---\n") ? readFrontMatter(markdown, "auto") : undefined;
  const { data, length } = found && "data" in found ? found : { data: {}, length: 0 };
  const wanted = Object.entries(data).filter(([name]) => [...PAGE_KEYS, "author", "draft"].includes(name));
  return {
    data: mapValues(Object.fromEntries(wanted), plain),
    body: liftedText(data) + ("title" in data ? belowTitle(markdown.slice(length)) : markdown.slice(length)),
  };
}
