// Fields that belong to the header although they stand below code.

import type { Language } from "../../../core/languages/mod.ts";
import { withoutExtension } from "../../../core/paths.ts";
import { definedName } from "../description/definitions.ts";
import { shareOfName } from "../description/names.ts";
import { readsAsDescription, wordCount } from "../description/wording.ts";
import type { SourceFile } from "../source-file.ts";
import { readAtTags } from "./at-tags.ts";
import { type CommentBlock, commentText, firstLineOf, lastLineOf } from "./comments.ts";
import type { Field } from "./field.ts";
import { isMarked, readMarked } from "./marked.ts";
import { readPowerShellHelp } from "./powershell.ts";
import { readXmlTags } from "./xml-tags.ts";

export function hasToolTags(source: string): boolean {
  return /[@<]\w{1,40}\.(?:title|desc)/.test(source);
}

/** Namespaced tags such as `@raycast.title` count as header fields anywhere in the file. */
export function toolTags(blocks: CommentBlock[]): Field[] {
  return blocks
    .filter((block) => !block.leading)
    .flatMap(({ lines }) => [...readXmlTags(lines).fields, ...readAtTags(lines).fields])
    .filter(({ key }) => key.includes("."));
}

export function hasPowerShellHelp(source: string, language: Language): boolean {
  return language.blockComments.some(([open]) => open === "<#") && /\.(?:SYNOPSIS|DESCRIPTION)\b/i.test(source);
}

/** PowerShell's help for the script itself, for its only function, or for the function that the file is named after. */
export function functionHelp({ lines, comments, fileName }: SourceFile): Field[] {
  const functions = lines.flatMap((text, at) => {
    const [, indent, name] = /^(\s*)(?:function|filter|workflow)\s+(?:\w+:)?([\w-]+)/i.exec(text) ?? [];
    return name ? [{ name: name.toLowerCase(), line: at + 1, nested: indent !== "" }] : [];
  });
  const outer = functions.filter(({ nested }, at) => !nested || at === 0);
  const stem = withoutExtension(fileName).toLowerCase();
  const main = outer.length === 1 ? outer[0] : outer.find(({ name }) => stem.endsWith(name));
  const helps = comments.filter((block) => !block.leading && readPowerShellHelp(block.lines).fields.length > 0);
  const ofScript = helps.find((block) => lastLineOf(block) + 2 < (outer[0]?.line ?? Infinity));
  const next = main && functions[functions.indexOf(main) + 1];
  // If code follows the only function, that function is a helper and its help does not describe the script.
  const isAll = main && (stem.endsWith(main.name) || /^\}\s*(?:#.*)?$/.test(lastCodeLine(lines)));
  const ofMain = helps.find(
    (block) => main && lastLineOf(block) + 2 >= main.line && firstLineOf(block) < (next?.line ?? Infinity),
  );
  return readPowerShellHelp((ofScript ?? (isAll ? ofMain : undefined))?.lines ?? []).fields;
}

/** Below a script's own header, a comment right above a function with another name is about that helper. */
export function withoutHelpersHelp(leading: CommentBlock[], fileName: string): CommentBlock[] {
  const [last, ...above] = leading.toReversed();
  const name = last && above.length > 0 ? definedName(last.following) : undefined;
  if (!last || !name || /^main$/i.test(name) || shareOfName(fileName, name) >= 0.5) return leading;
  const isIn = (blocks: CommentBlock[], test: (text: string) => boolean): boolean =>
    blocks.some(({ lines }) => lines.some(({ text }) => test(text.trim())));
  const isHelp =
    last.opening === "<#"
      ? last.next !== ""
      : isIn([last], (text) => text.includes(name) || /^\W*(?:returns?|param\w*|arg\w*)\b/i.test(text));
  const hasHeader = isIn(
    above,
    (text) => readsAsDescription(text) || (shareOfName(fileName, text) >= 0.5 && wordCount(text) > 2),
  );
  return isHelp && hasHeader ? leading.slice(0, -1) : leading;
}

function lastCodeLine(lines: string[]): string {
  return lines.findLast((text) => !/^\s*(?:#|$|Export-|(?:Set|New)-Alias)/i.test(text))?.trim() ?? "";
}

/** Marked fields in the comments that end the file, where editors keep their own notes too. */
export function trailingFields({ lines, language }: SourceFile): Field[] {
  const textOf = (line: string): string | undefined => (line.trim() === "" ? "" : commentText(line, language));
  const start = lines.findLastIndex((line) => textOf(line) === undefined) + 1;
  const last = lines.slice(start).map((line, at) => ({ text: textOf(line) ?? "", line: start + at + 1 }));
  return start > 0 && isMarked(last) ? readMarked(last) : [];
}
