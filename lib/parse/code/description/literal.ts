// Reads a string literal of most languages, without running anything.

const QUOTES: [open: string, close: string][] = [
  ['"""', '"""'],
  ["'''", "'''"],
  ['@"\n', '"@'],
  ["@'\n", "'@"],
  ['"', '"'],
  ["'", "'"],
  ["`", "`"],
  ["[[", "]]"],
  ["{", "}"],
];
// What may precede the literal: a bracket, a call such as `gettext` or `dedent`, or a prefix such as `r` or `qq`.
const BEFORE =
  /^[\s(\\]*(?:(?:_|N_|str|tr|qsTr|gettext|(?:textwrap\.)?dedent)(?:\(\s*|(?=["'])))?(?:[rfu](?=["'])|q{1,2}(?=\{)|(?!\{))/;
const JOINT = /^[ \t]*(?:[+.&\\]|\.\.)?\s*(?:[+.] ?)?f?(?=["'])/;
// Perl's `q(text)`, `qq/text/` and `qw(word)`.
const PERL_QUOTED = /^\s*(?:qq?\(((?:[^()]|\([^()]*\))*)\)|qq?\/([^/]*)\/|qw\((\w+)\))\s*(?:[,;)}]|$)/;
const LONGEST = 3000;
const MOST_ARGUMENTS = 7;

const ESCAPE = /\\(?:u([\da-fA-F]{4})|(\n|[nt"'$`\\]))/g;
const ESCAPED: Record<string, string> = { n: "\n", t: " ", "\n": "" };

/** JSON writers often escape every letter beyond ASCII, as in `caf\u00e9`. */
export function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, code: string | undefined, char: string) =>
    code ? String.fromCharCode(parseInt(code, 16)).replace(/\p{Cc}/u, " ") : (ESCAPED[char] ?? char),
  );
}

function quoted(text: string): { value: string; length: number } | undefined {
  const [open, close] = QUOTES.find(([mark]) => text.startsWith(mark)) ?? [];
  if (!open || !close) return undefined;
  let end = open.length;
  while (end < text.length && !text.startsWith(close, end)) end += text[end] === "\\" ? 2 : 1;
  const written = text.slice(open.length, end);
  // In double quotes Perl needs `\@` for an at sign, and its authors also escape dots and brackets, as in `a \[at\] b`.
  const plain = open === '"' ? written.replace(/(\\\\)|\\([@.[\]])/g, "$1$2") : written;
  return { value: unescaped(plain), length: end + close.length };
}

function hereDocument(text: string): string | undefined {
  const [opening, name] = /^["$( ]{0,4}(?:cat )?<<[<~-]? ?["']?(\w+).*\n/.exec(text) ?? [];
  if (!opening || !name) return undefined;
  return text.slice(opening.length).split(new RegExp(`^[ \\t]*${name}\\b`, "m"), 1)[0];
}

/** The string that begins at `offset`, including strings concatenated to it. */
export function literalAt(source: string, offset: number): string | undefined {
  let rest = source.slice(offset, offset + LONGEST);
  const perl = PERL_QUOTED.exec(rest);
  if (perl) return (perl[1] ?? perl[2] ?? perl[3])?.replaceAll("\\@", "@");
  const before = BEFORE.exec(rest)?.[0];
  const first = before === undefined ? undefined : quoted((rest = rest.slice(before.length)));
  if (!first || first.value.startsWith("$(cat")) return hereDocument(rest);
  let value = "";
  for (let part: typeof first | undefined = first; part;) {
    value += part.value;
    rest = rest.slice(part.length);
    const joint: string | undefined = JOINT.exec(rest.slice(0, 100))?.[0];
    part = joint === undefined ? undefined : quoted((rest = rest.slice(joint.length)));
  }
  return value;
}

/** The string that is first assigned to a constant or a table's key, for `version = VER` and `about = texts.about`. */
export function valueOfNameAt(source: string, offset: number): string | undefined {
  const name = /^\s{0,40}\$?(?:\w{1,40}\.)?(\w{3,40})\s{0,9}[,;}\n]/.exec(source.slice(offset, offset + 140))?.[1];
  return name && valueOfName(source, name);
}

function valueOfName(source: string, name: string): string | undefined {
  const definition = new RegExp(`\\b${name}(?:\\[\\]|["']\\])?(?:[ \\t]{0,40}=[ \\t]{0,40}|[ \\t]{1,40})(?=["'])`).exec(
    source,
  );
  return definition ? literalAt(source, definition.index + definition[0].length) : undefined;
}

/** A call's first arguments: the text of each string or named constant, and "" for anything else. */
export function argumentsAt(source: string, offset: number): string[] {
  const call = callAt(source, offset, 1500);
  const written = [...call.matchAll(/"[^"]*"|'[^'\n]*'|(?<=^\s{0,40}|,\s{0,40})\$?[A-Za-z_]\w*(?=\s{0,9}(?:,|$))/g)];
  return written
    .slice(0, MOST_ARGUMENTS)
    .map(([text]) => (/^["']/.test(text) ? text.slice(1, -1) : (valueOfName(source, text.replace("$", "")) ?? "")));
}

/** The text of a call from `offset` to its closing bracket, or of its first `length` characters. */
export function callAt(source: string, offset: number, length: number): string {
  return source.slice(offset, offset + length).split(/\)\s*(?:[;:{]|\/\/|$|then)/m, 1)[0] ?? "";
}
