// Jupyter extracts formulas before it parses Markdown, and accepts more delimiters than GitHub. This rewrites them in
// the forms that our pages support.

/** Code comes first, so that it is passed over. A formula does not run across an empty line. */
const CODE_OR_FORMULA = new RegExp(
  [
    String.raw`^ {0,3}(?<fence>\x60{3,}|~{3,})[^]*?(?:^ {0,3}\k<fence>|$(?![^]))`,
    String.raw`(?<=\n\n)(?: {4}(?! *(?:\$|\\begin)).*\n?)+`,
    String.raw`(?<!\x60)(?<ticks>\x60{1,3})[^\x60][^]{0,500}?\k<ticks>`,
    String.raw`\$\$(?<display>(?:(?!\n\n)[^]){1,5000}?)\$\$`,
    String.raw`\\\\\[(?<brackets>(?:(?!\n\n)[^]){1,5000}?)\\\\\]`,
    String.raw`(?<environment>\\begin\{(?<name>[a-zA-Z]{1,20}\*?)\}(?:(?!\n\n)[^]){0,5000}?\\end\{\k<name>\})`,
    String.raw`\\\\\((?<parentheses>.{1,1000}?)\\\\\)`,
    String.raw`\\[$\\]`,
    String.raw`\$(?<inline>(?:[^$\x60\\\n]|\\.|\n(?!\n)){1,1000})\$(?!\d)`,
  ].join("|"),
  "gm",
);

/** On one line, where nothing in it can be taken for a heading or a list. */
function flattened(tex: string): string {
  return tex
    .replace(/(?<!\\)%.*|\\label\{[^{}]*\}/g, "")
    .replace(/\\cr\b/g, "\\\\")
    .replace(/\n[ \t>]*/g, " ")
    .trim();
}

/** Only GitHub's dialect has "$`x`$", which is a formula whatever stands around it. */
export function withPlainMath(markdown: string, isGitHub: boolean): string {
  const tick = isGitHub ? "`" : "";
  if (!/[$\\]/.test(markdown)) return markdown;
  let done = 0;
  const parts: string[] = [];
  for (const { 0: whole, groups = {}, index } of markdown.matchAll(CODE_OR_FORMULA)) {
    const display = groups["display"] ?? groups["brackets"] ?? groups["environment"];
    const tex = flattened(display ?? groups["inline"] ?? groups["parentheses"] ?? "");
    if (tex === "") continue;
    const end = index + whole.length;
    const gapAt = (at: number): string => (/\S/.test(markdown.charAt(at)) ? " " : "");
    parts.push(
      markdown.slice(done, index),
      display ? `${gapAt(index - 1)}$$${tex}$$${gapAt(end)}` : `$${tick}${tex}${tick}$`,
    );
    done = end;
  }
  return parts.join("") + markdown.slice(done);
}
