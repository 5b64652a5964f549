// PowerShell's comment-based help: `.SYNOPSIS` on a line, its text below.

import type { Reading } from "./at-tags.ts";
import type { CommentLine } from "./comments.ts";
import { valueBelow } from "./field.ts";

const KEYWORD =
  /^\s*\.(SYNOPSIS|DESCRIPTION|PARAMETER|EXAMPLE|INPUTS|OUTPUTS|NOTES|LINK|COMPONENT|ROLE|FUNCTIONALITY|VERSION|GUID|AUTHOR|COMPANYNAME|COPYRIGHT|TAGS|\w+URI|RELEASENOTES|REQUIREDSCRIPTS)\b:?(.*)$/i;

export function readPowerShellHelp(lines: CommentLine[]): Reading {
  const sections: { key: string; parts: string[]; line: number }[] = [];
  const rest: CommentLine[] = [];
  for (const { text, line } of lines) {
    const [, word, after = ""] = KEYWORD.exec(text) ?? [];
    const key = word?.toUpperCase();
    if (key === "PARAMETER") sections.push({ key: `${key} ${after.trim()}`.trim(), parts: [], line });
    else if (key) sections.push({ key, parts: [after], line });
    else if (sections.length > 0) sections.at(-1)?.parts.push(text);
    else rest.push({ text, line });
  }
  return { fields: sections.map(({ key, parts, line }) => ({ key, value: valueBelow(key, parts), line })), rest };
}
