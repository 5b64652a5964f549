// Gemtext, the format of Gemini's pages: each line has one type, told by its first three characters.

import { match } from "ts-pattern";
import { asAddress, asProse, fenceFor } from "../../parse/prose/escape-markdown.ts";

export type GemtextLine = { written: string; text: string } & (
  | { kind: "text" | "item" | "quote" | "toggle" | "preformatted" }
  | { kind: "heading"; level: number }
  | { kind: "link"; address: string }
);

function lineOf(written: string): GemtextLine {
  const [, address, label = ""] = /^=>[ \t]*([^ \t]+)(.*)$/s.exec(written) ?? [];
  if (address) return { kind: "link", written, address, text: label.trim() };
  const mark = /^(?:#{1,3}|\* |>)/.exec(written)?.[0] ?? "";
  const text = written.slice(mark.length).trim();
  if (mark.startsWith("#")) return { kind: "heading", written, level: mark.length, text };
  return { kind: mark === "" ? "text" : mark === ">" ? "quote" : "item", written, text };
}

export function gemtextLines(gemtext: string): GemtextLine[] {
  let isPreformatted = false;
  return gemtext
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((written): GemtextLine => {
      if (!written.startsWith("```"))
        return isPreformatted ? { kind: "preformatted", written, text: written } : lineOf(written);
      isPreformatted = !isPreformatted;
      return { kind: "toggle", written, text: written.slice(3).trim() };
    });
}

/** Runs of lines that belong together. Preformatted lines follow the toggle that opens them. */
function lineGroupsOf(lines: GemtextLine[]): GemtextLine[][] {
  const blocks: GemtextLine[][] = [];
  let open: GemtextLine[] | undefined;
  for (const line of lines) {
    const kind = open?.[0]?.kind;
    const ends = line.kind === "toggle" ? kind === "toggle" : line.kind === "text" && line.text === "";
    if (ends) open = undefined;
    else if (open && (kind === "toggle" || (kind === line.kind && kind !== "heading"))) open.push(line);
    else blocks.push((open = [line]));
  }
  return blocks;
}

function markdownOfBlock(block: GemtextLine[]): string {
  const first = block[0] as GemtextLine;
  const texts = (): string[] => block.map(({ text }) => asProse(text));
  const link = (line: GemtextLine): string =>
    line.kind === "link" ? `- [${asProse(line.text || line.address)}](${asAddress(line.address)})` : "";
  return match(first)
    .with({ kind: "text" }, { kind: "preformatted" }, () => texts().join("  \n"))
    .with({ kind: "heading" }, ({ level, text }) => text && `${"#".repeat(level)} ${asProse(text)}`)
    .with({ kind: "item" }, () => `* ${texts().join("\n* ")}`)
    .with({ kind: "quote" }, () => `> ${texts().join("  \n> ")}`)
    .with({ kind: "link" }, () => block.map(link).join("\n"))
    .with({ kind: "toggle" }, ({ text }) => {
      const code = block.slice(1).map(({ written }) => `${written}\n`);
      const fence = fenceFor(code.join(""));
      // The specification suggests a language's name as the alt text of code.
      return `${fence}${/^[\w+#-]+$/.test(text) ? text : ""}\n${code.join("")}${fence}`;
    })
    .exhaustive();
}

/** Escapes the text, since `*stars*` and the like are literal in Gemtext. */
export function gemtextAsMarkdown(gemtext: string): string {
  return `${lineGroupsOf(gemtextLines(gemtext)).map(markdownOfBlock).filter(Boolean).join("\n\n")}\n`;
}

/** Text on one line. Gemtext has no escapes, so a space goes before a leading `#`, `=>` or the like. */
export function asGemtextLine(text: string): string {
  const line = text.replace(/[\0- \x7f-\x9f\u2028\u2029]+/g, " ").trim();
  return /^(?:=[>:]|```|#|\*(?: |$)|>)/.test(line) ? ` ${line}` : line;
}

/** Text for a preformatted block. A line that would end the block gets a leading space. */
export function asPreformatted(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/(?<=^|\n)```/g, " ```");
}

/** An address as a link line needs it: ASCII, with no spaces. */
export function asGemtextAddress(address: string): string {
  return address.replace(/[^!-~]+|["<>[\\\]^`{|}]|%(?![\da-f]{2})/giu, (text, at: number) =>
    // Brackets belong to an IPv6 host.
    /^[[\]]$/.test(text) && /^\w+:\/\/[^/]*$/.test(address.slice(0, Math.min(at, 80)))
      ? text
      : encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")),
  );
}
