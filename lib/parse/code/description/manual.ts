// The NAME line of a manual page in roff, with the man or the mdoc macros.

function plainRoff(line: string): string {
  return line
    .replace(/^\.[A-Za-z]{1,2} ?/, "")
    .replace(/\\f(?:\(..|\[\w*\]|.)|\\[&%|^]/g, "")
    .replace(/\\\((?:em|en|hy)/g, "-")
    .replace(/\\\((?:aq|cq)|\\\*\(Aq/g, "'")
    .replace(/\\(.)/g, "$1");
}

export function nameLineIn(roff: string): string {
  const lines = roff
    .slice(0, 20_000)
    .split("\n")
    .map((line) => line.slice(0, 500));
  const start = lines.findIndex((line) => /^\.S[Hh] +"?NAME/i.test(line));
  if (start === -1) return "";
  const end = lines.findIndex((line, at) => at > start && /^\.S[Hh]/.test(line));
  const section = lines.slice(start + 1, end === -1 ? start + 6 : Math.min(end, start + 12));
  const text = section
    .filter((line) => !/^['.]\\"|^\.IX/.test(line))
    .map((line) => plainRoff(line.replace(/^\.Nd /, "- ")).trim())
    .join(" ");
  return / -{1,2} (.*)/.exec(text)?.[1]?.trim() ?? "";
}
