// A program's output as a terminal would leave it.

// eslint-disable-next-line no-control-regex -- colours, cursor movements and window titles
const ESCAPES = /\x1b(?:\[[\d;?]{0,40}[A-Za-z]|\][^\x07\x1b\n]{0,500}(?:\x07|\x1b\\))/g;

function withoutBackspaces(line: string): string {
  if (!line.includes("\b")) return line;
  const kept: string[] = [];
  for (const char of line) {
    if (char === "\b") kept.pop();
    else kept.push(char);
  }
  return kept.join("");
}

/** After a carriage return, text is written over the start of the line, as a progress bar is. */
function overwritten(line: string): string {
  let shown = "";
  for (const part of line.split("\r").reverse()) shown += part.slice(shown.length);
  return shown;
}

export function asShown(text: string): string {
  const lines = text.replace(ESCAPES, "").split(/\r?\n/);
  return lines.map((line) => overwritten(withoutBackspaces(line))).join("\n");
}
