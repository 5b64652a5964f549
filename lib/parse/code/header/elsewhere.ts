// Fields that belong to the header although they stand below code.

import type { Language } from "../../../core/languages/mod.ts";
import { withoutExtension } from "../../../core/paths.ts";
import { lineAt } from "../../../core/text.ts";
import { definedName } from "../description/definitions.ts";
import { shareOfName } from "../description/names.ts";
import { readsAsDescription, wordCount } from "../description/wording.ts";
import { readAtTags } from "./at-tags.ts";
import { type CommentBlock, commentText } from "./comments.ts";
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
export function functionHelp(source: string, blocks: CommentBlock[], fileName: string): Field[] {
  const functions = source.split("\n").flatMap((text, at) => {
    const [, indent, name] = /^(\s*)(?:function|filter|workflow)\s+(?:\w+:)?([\w-]+)/i.exec(text) ?? [];
    return name ? [{ name: name.toLowerCase(), line: at + 1, nested: indent !== "" }] : [];
  });
  const outer = functions.filter(({ nested }, at) => !nested || at === 0);
  const stem = withoutExtension(fileName).toLowerCase();
  const main = outer.length === 1 ? outer[0] : outer.find(({ name }) => stem.endsWith(name));
  const helps = blocks.filter((block) => !block.leading && readPowerShellHelp(block.lines).fields.length > 0);
  const startOf = (block: CommentBlock): number => block.lines[0]?.line ?? 0;
  const endOf = (block: CommentBlock): number => block.lines.at(-1)?.line ?? 0;
  const ofScript = helps.find((block) => endOf(block) + 2 < (outer[0]?.line ?? Infinity));
  const next = main && functions[functions.indexOf(main) + 1];
  // If code follows the only function, that function is a helper and its help does not describe the script.
  const isAll = main && (stem.endsWith(main.name) || /^\}\s*(?:#.*)?$/.test(lastCodeLine(source)));
  const ofMain = helps.find(
    (block) => main && endOf(block) + 2 >= main.line && startOf(block) < (next?.line ?? Infinity),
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

function lastCodeLine(source: string): string {
  return (
    source
      .split("\n")
      .findLast((text) => !/^\s*(?:#|$|Export-|(?:Set|New)-Alias)/i.test(text))
      ?.trim() ?? ""
  );
}

/** Marked fields in the comments that end the file, where editors keep their own notes too. */
export function trailingFields(source: string, language: Language): Field[] {
  const texts: string[] = [];
  let start = source.length + 1;
  while (start > 1) {
    const before = source.lastIndexOf("\n", start - 2) + 1;
    const written = source.slice(before, start - 1);
    const text = written.trim() === "" ? "" : commentText(written, language);
    if (text === undefined) break;
    texts.push(text);
    start = before;
  }
  const lines = texts.reverse().map((text, line) => ({ text, line }));
  if (start <= 1 || !isMarked(lines)) return [];
  const first = lineAt(source, start);
  return readMarked(lines).map((field) => ({ ...field, line: field.line + first }));
}
