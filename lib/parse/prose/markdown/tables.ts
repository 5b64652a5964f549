// GitHub's tables, which begin anywhere in a paragraph and take the rest of it.

/** A range of the text. Block quote marks are replaced by spaces, so `text[at]` is at offset `from + at`. */
export type Span = { from: number; text: string };

export function linesOf({ from, text }: Span): Span[] {
  let next = from;
  return text.split("\n").map((line) => ({ from: (next += line.length + 1) - line.length - 1, text: line }));
}

/** Each with the white space around it. */
export function cellsOf({ from, text }: Span): Span[] {
  let next = from;
  const cells = text
    .split(/(?<!\\)\|/)
    .map((cell) => ({ from: (next += cell.length + 1) - cell.length - 1, text: cell }));
  if (cells.length > 1 && cells.at(-1)?.text.trim() === "") cells.pop();
  if (cells.length > 1 && cells[0]?.text.trim() === "") cells.shift();
  return cells;
}

/** The cells of each row, the heads first. */
export function rowsOf(table: Span): Span[][] {
  return linesOf(table).toSpliced(1, 1).map(cellsOf);
}

function underlines(line: Span, heads: Span | undefined): boolean {
  if (!heads || !/^[\s|:-]+$/.test(line.text) || !/[|:]/.test(line.text)) return false;
  const cells = cellsOf(line);
  return cells.every(({ text }) => /^:?-+:?$/.test(text.trim())) && cells.length === cellsOf(heads).length;
}

export function splitAtTable<Block extends Span>(paragraph: Block): (Block | (Block & { kind: "table" }))[] {
  const lines = paragraph.text.includes("|") ? linesOf(paragraph) : [];
  const heads = lines[lines.findIndex((line, at) => underlines(line, lines[at - 1])) - 1];
  if (!heads) return [paragraph];
  const before = paragraph.text.slice(0, heads.from - paragraph.from);
  const start = before.length + heads.text.search(/\S|$/);
  const table = {
    ...paragraph,
    kind: "table" as const,
    from: paragraph.from + start,
    text: paragraph.text.slice(start),
  };
  return before ? [{ ...paragraph, text: before.trimEnd() }, table] : [table];
}
