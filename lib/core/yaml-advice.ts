// Advice for a YAML syntax error. The parser's message often names only a symptom, so the faulty line is examined too.

const BY_LINE: [RegExp, string][] = [
  [/^ *\t/, "indent with spaces, not tabs"],
  [
    /^[ -]*[\w-]+: +(?:"[^"]*"|'[^']*') *[^\s#]/,
    "put the whole text in quotes, of the other kind than those inside it",
  ],
  [/^[ -]*[\w-]+: +(?:[@`%*&!,]|[|>] *[a-z]|\{\{|\[[^\]]*\] *[^\s#])/i, "quote text that starts with a symbol"],
  [/^[ -]*[\w-]+: +[^\s"'[{].*:(?: |$)/, 'quote text that holds ": "'],
  [/^[ -]*[\w-]+:[^\s/]/, "put a space after the colon"],
];

/** js-yaml has no error codes, so these match its words. They only choose the advice. */
const BY_REASON: [RegExp, string][] = [
  [/duplicate/, "give each key once, or list its values as [a, b]"],
  [/escape|hexadecimal/, "write \\\\ for a backslash, or use single quotes"],
];
const BAD_INDENT = /indent/;

function isUnclosed(text: string, open: string, close: string): boolean {
  return text.split(open).length > text.split(close).length;
}

/** `line` counts from 1. */
export function adviceOn(reason: string, text: string, line: number): string {
  const lines = text.split("\n", line).map((each) => each.slice(0, 500));
  const known =
    BY_REASON.find(([pattern]) => pattern.test(reason)) ??
    lines
      .slice(-2)
      .reverse()
      .flatMap((each) => BY_LINE.filter(([pattern]) => pattern.test(each)))[0];
  if (known) return known[1];
  if (lines.some((each) => /^[ -]*[\w-]+: +(?:"[^"]*|'[^']*)$/.test(each))) return "close the quote";
  if (isUnclosed(text, "[", "]") || isUnclosed(text, "{", "}")) return "close the bracket, or quote the text";
  return BAD_INDENT.test(reason)
    ? "line up the keys of one map, and the items of one list"
    : "write lines of key: value";
}
