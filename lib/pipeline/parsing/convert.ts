// Turns reStructuredText, Org and the like into pandoc's Markdown, so that they are pages like any other.

import { hashChunks } from "../../core/hash.ts";
import { type Problem, Refusal, refuse, warning } from "../../core/problem.ts";
import type { DataMap } from "../../core/yaml.ts";
import { type Engine, isAtLeast, secondsAllowed } from "../../pandoc/call.ts";
import { failureOf } from "../../pandoc/failure.ts";
import { splitConverted } from "../../parse/prose/converted.ts";

export type Conversion = { key: string; data: DataMap; body: string; problems: Problem[] };
export type Converter = (path: string, reader: string, content: string | Uint8Array) => Promise<Conversion>;

/** `known` holds earlier conversions, and gets the new ones. */
export function converterOf(engine: () => Promise<Engine>, known: Map<string, string>, timeout: number): Converter {
  return async (path, reader, content) => {
    const pandoc = await engine();
    if (reader === "asciidoc" && !isAtLeast(pandoc.version, "3.8.3"))
      refuse("pandoc", path, `pandoc ${pandoc.version} cannot read AsciiDoc; use 3.8.3 or later, or --pandoc bundled`);
    const key = hashChunks([pandoc.version, reader, content]);
    if (!known.has(key)) {
      const seconds = secondsAllowed(timeout, content.length);
      const outcome = await pandoc.run(
        { files: { input: content }, input: "input", from: reader, to: "markdown-smart", sandbox: true },
        { seconds },
      );
      if (outcome.status !== "done") throw new Refusal([failureOf(outcome, path, pandoc, seconds)]);
      const includes = outcome.warnings.filter(({ type }) => type === "CouldNotLoadIncludeFile");
      known.set(key, JSON.stringify([outcome.output, includes.map(({ line }) => line ?? 1)]));
    }
    const [markdown, includeLines] = JSON.parse(known.get(key) ?? "") as [string, number[]];
    return {
      key,
      ...splitConverted(markdown),
      problems: includeLines.map((line) =>
        warning("include", path, line, "include directives are not followed; put the text in this file"),
      ),
    };
  };
}
