// Puts values into Gemtext so that no line changes its type.

import { type Edit, edited } from "../../parse/prose/markdown/mod.ts";
import { valuesIn, type WithStandIns } from "../../parse/prose/page-format.ts";
import { asGemtextAddress, asGemtextLine, asPreformatted, gemtextLines } from "./gemtext.ts";

export function withValues({ draft, values }: WithStandIns): string {
  let next = 0;
  const lines = gemtextLines(draft).map((line) => {
    const from = next;
    next = draft.indexOf("\n", from) + 1;
    return { line, from, text: line.written };
  });
  const edits = [...valuesIn(lines, values)].map(([{ line, from, text }, within]): Edit => {
    const write = (value: Edit): string => {
      if (line.kind === "preformatted") return value.text;
      const isAddress = line.kind === "link" && /^=>[ \t]*\S*$/.test(text.slice(0, value.from - from));
      return isAddress ? asGemtextAddress(value.text) : value.text.replace(/\s+/g, " ");
    };
    const own = within.map((value) => ({ from: value.from - from, to: value.to - from, text: write(value) }));
    const filled = edited(text, own);
    const [now] = gemtextLines(filled);
    const hasChanged = now?.kind !== line.kind || (line.kind === "heading" && /^#+x/.test(text));
    const kept =
      line.kind === "preformatted"
        ? asPreformatted(filled)
        : !hasChanged
          ? filled
          : line.kind === "heading"
            ? `${"#".repeat(line.level)} ${filled.slice(line.level)}`
            : asGemtextLine(filled);
    return { from, to: from + text.length, text: kept };
  });
  return edited(draft, edits);
}
