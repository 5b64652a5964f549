// Finds functions in languages that have no keyword for them, such as C: a name, parameters and then a body.

/** Types and modifiers, then the name. Alone, the name is that of a constructor, or its type is on the line above. */
export const C_FUNCTION =
  /^(?!(?:else|return|new|case|await)\b)(?:[A-Za-z_][\w:<>,.[\]?*& \t]*[ \t*&])?([A-Za-z_~][\w:~]*)(?:<\w+>)? ?\(/;
export const METHOD = /^(?:(?:static|async|get|set|public|private|protected|override) ){0,3}\*?(#?[\w$]+) ?\(/;

const CONTROL =
  /^(?:if|for|foreach|while|switch|catch|using|lock|fixed|synchronized|with|function|return|loop|until)$/i;
const BODY = /^[^;=(){}]*\{|^ *=>|^\s*:[^;]*\{/;
const LINES_OF_A_HEAD = 8;

/** Tells a definition from a call or a prototype, by what follows the bracket that closes its parameters. */
export function hasBody(name: string, lines: string[], at: number): boolean {
  if (CONTROL.test(name) || lines[at]?.endsWith(");")) return false;
  let depth = 0;
  for (let next = at; next < at + LINES_OF_A_HEAD; next++) {
    const line = lines[next]?.slice(0, 300) ?? "";
    for (let column = 0; column < line.length; column++) {
      if (line[column] === "(") depth++;
      else if (line[column] === ")" && --depth === 0) {
        const rest = line.slice(column + 1).replace(/\/\/.*/, "");
        return BODY.test(rest) || (!/[;,).]/.test(rest) && /^\s*(?:\{|: *\w+\()/.test(lines[next + 1] ?? ""));
      }
    }
  }
  return false;
}
