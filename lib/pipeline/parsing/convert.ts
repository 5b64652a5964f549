// Turns reStructuredText, Org and the like into pandoc's Markdown, so that they are pages like any other.

import { mapValues } from "../../core/collections.ts";
import { hashChunks } from "../../core/hash.ts";
import { type Problem, Refusal, refuse, warning } from "../../core/problem.ts";
import type { Data, DataMap } from "../../core/yaml.ts";
import { type Engine, isAtLeast } from "../../pandoc/call.ts";
import { failureOf } from "../../pandoc/failure.ts";
import { PAGE_KEYS, readFrontMatter } from "../../parse/prose/front-matter/mod.ts";
import { maskCode, parseMarkdown, plainText } from "../../parse/prose/markdown/mod.ts";

export type Conversion = { key: string; data: DataMap; body: string; problems: Problem[] };
export type Converter = (path: string, reader: string, content: string | Uint8Array) => Promise<Conversion>;

function plain(value: Data): Data {
  if (typeof value === "string") return plainText(value);
  return Array.isArray(value) ? value.map(plain) : value;
}

/** pandoc lifts a title out and moves the sections up to its level; this moves them back. */
function belowTitle(markdown: string): string {
  const prose = maskCode(parseMarkdown(markdown));
  return /^# /m.test(prose)
    ? markdown.replace(/^#{1,5} /gm, (marks, at: number) => (prose[at] === "#" ? `#${marks}` : marks))
    : markdown;
}

/** Text that pandoc moved into metadata for which a page has no place. */
function liftedText({ subtitle, abstract }: DataMap): string {
  return (
    (typeof subtitle === "string" ? `## ${subtitle}\n\n` : "") + (typeof abstract === "string" ? `${abstract}\n\n` : "")
  );
}

/** `known` holds earlier conversions, and gets the new ones. */
export function converterOf(engine: () => Promise<Engine>, known: Map<string, string>, seconds: number): Converter {
  return async (path, reader, content) => {
    const pandoc = await engine();
    if (reader === "asciidoc" && !isAtLeast(pandoc.version, "3.8.3"))
      refuse("pandoc", path, `pandoc ${pandoc.version} cannot read AsciiDoc; use 3.8.3 or later, or --pandoc bundled`);
    const key = hashChunks([pandoc.version, reader, content]);
    if (!known.has(key)) {
      const outcome = await pandoc.run(
        { files: { input: content }, input: "input", from: reader, to: "markdown-smart", sandbox: true },
        { seconds },
      );
      if (outcome.status !== "done") throw new Refusal([failureOf(outcome, path, pandoc, seconds)]);
      known.set(key, JSON.stringify([outcome.output, outcome.warnings.filter((text) => /include/i.test(text))]));
    }
    const [markdown, warnings] = JSON.parse(known.get(key) ?? "") as [string, string[]];
    const found = markdown.startsWith("---\n") ? readFrontMatter(markdown, "auto") : undefined;
    const { data, length } = found && "data" in found ? found : { data: {}, length: 0 };
    const wanted = Object.entries(data).filter(([name]) => [...PAGE_KEYS, "author", "draft"].includes(name));
    return {
      key,
      data: mapValues(Object.fromEntries(wanted), plain),
      body: liftedText(data) + ("title" in data ? belowTitle(markdown.slice(length)) : markdown.slice(length)),
      problems: warnings.map((text) =>
        warning(
          "include",
          path,
          Number(/line (\d+)/.exec(text)?.[1] ?? 1),
          "include directives are not followed; put the text in this file",
        ),
      ),
    };
  };
}
