// Plain prose: its first paragraph is the description.

import { withoutExtension } from "../../core/paths.ts";
import { escapeRegExp } from "../../core/text.ts";
import type { CommentLine } from "./comments.ts";
import { flow } from "./field.ts";

// Credits, addresses and dates that stand on a line of their own.
const ASIDE =
  /^(?:<?https?:\S+|(?:(?:created|written|made|coded|programmed) )?by .{0,80}|created on .*|v(?:ersion)? ?\d[\w.]*(?:[ ,].{0,20})?|[\d./ -]+|\S+@\S+)$/i;

/** Takes off the sides of a box: `* text *`, `== text ==`. */
function unboxed(text: string): string {
  return text
    .trim()
    .replace(/^[-=*#/|{]+ /, (side) => (side === "- " || side === "* " ? side : ""))
    .replace(/ [-=*#|]+$/, "")
    .trim();
}

export function readProse(lines: CommentLine[], fileName: string): string {
  // The patterns below are compiled anew for each file, which a header of fields alone can be spared.
  if (lines.every(({ text }) => text.trim() === "")) return "";
  const name = `(?:${escapeRegExp(fileName)}|${escapeRegExp(withoutExtension(fileName))})`;
  const nameAlone = new RegExp(`^\\W*${name}\\W*$`, "i");
  const namePrefix = new RegExp(`^${name}(?:\\s+[-–—]+|\\s*:)\\s+`, "i");
  const kept = lines
    // PureBasic's `;- Section` is a bookmark for the editor.
    .map(({ text }) => (/^- /.test(text) ? "" : unboxed(text.slice(0, 2000))))
    .map((text) => (nameAlone.test(text) || !/[\p{L}\p{N}]/u.test(text) ? "" : text));
  for (const paragraph of kept.join("\n").split(/\n{2,}/)) {
    const sentences = paragraph.trim().split("\n");
    const start = sentences.findIndex((text) => !ASIDE.test(text));
    if (start === -1) continue;
    // An address that a sentence leads up to belongs to it.
    const end = sentences.findIndex((text, at) => at > start && ASIDE.test(text) && !/^<?http|^by [a-z]/.test(text));
    const text = flow(sentences.slice(start, end === -1 ? undefined : end)).replace(namePrefix, "");
    if (text) return text;
  }
  // `# Backup` in backup.sh is little, but it is all that the file says.
  return (
    lines
      .map(({ text }) => text.trim())
      .find((text) => text !== fileName && text.toLowerCase() === withoutExtension(fileName).toLowerCase()) ?? ""
  );
}
