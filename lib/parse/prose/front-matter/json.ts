// A JSON object: bare, ended by `---`, between `;;;` lines, or inside `<steelsky>`.

import { messageOf } from "../../../core/problem.ts";
import { lineAt } from "../../../core/text.ts";
import { type DataMap, exceedsLimits } from "../../../core/yaml.ts";
import type { FormReader } from "./form.ts";

function endOfObject(text: string, start: number): number {
  let depth = 0;
  for (const token of text.slice(start).matchAll(/"(?:[^"\\\n]|\\.)*"?|[{}]/g)) {
    if (token[0] === "{") depth++;
    else if (token[0] === "}" && --depth === 0) return start + token.index + 1;
  }
  return text.length;
}

export const readJson: FormReader = (text) => {
  const start = /^\s*(?:<steelsky>\s*|;;;\s*)?(?=\{\s*")/.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const end = endOfObject(text, start);
  const closing = /^(?:\s*(?:<\/steelsky>|;;;|-{3,}))?[ \t]*(?:\n|$)|^\s*<\/steelsky>/.exec(text.slice(end))?.[0];
  if (closing === undefined) return undefined;
  try {
    const data = JSON.parse(text.slice(start, end)) as DataMap;
    const fault = exceedsLimits(data);
    return fault ? { fault, line: 1 } : { data, length: end + closing.length };
  } catch (thrown) {
    // JSON.parse gives the position only in its message. It serves only for the line in ours.
    const position = Number(/position (\d+)/.exec(messageOf(thrown))?.[1] ?? 0);
    return {
      fault: "the JSON front matter is invalid; check its quotes and commas",
      line: lineAt(text, start + position),
    };
  }
};
