// YAML between two `---` lines.

import { isRecord } from "../../../core/collections.ts";
import { lineAt } from "../../../core/text.ts";
import { type DataMap, parseYaml } from "../../../core/yaml.ts";
import type { FormReader } from "./form.ts";

export const readYaml: FormReader = (text) => {
  const opening = /^\n*---(?:yaml|json)?[ \t]*\n/.exec(text)?.[0];
  if (!opening) return undefined;
  const rest = text.slice(opening.length);
  const closing = /^(?:---|\.\.\.)[ \t]*$\n?/m.exec(rest);
  // `---` may also be a horizontal rule, so invalid YAML is an error only if it starts like data.
  const meantAsData = /^(?:#.*\n|\n)*[ \t]*(?:["']?[\w-]+["']?[ \t]*:|\{)/.test(rest);
  if (!closing) {
    return /^[\w-]+:/.test(rest)
      ? { fault: "the front matter is never closed; end it with a line of ---", line: 1 }
      : undefined;
  }
  const yaml = rest.slice(0, closing.index);
  const length = opening.length + closing.index + closing[0].length;
  const parsed = parseYaml(yaml);
  if ("fault" in parsed)
    return meantAsData ? { ...parsed, line: parsed.line + lineAt(text, opening.length) - 1 } : undefined;
  if (isRecord(parsed.data)) return { data: parsed.data as DataMap, length };
  return yaml.trim() === "" ? { data: {}, length } : undefined;
};
