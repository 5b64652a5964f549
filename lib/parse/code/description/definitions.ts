// The lines that begin a function or a class, in most languages.

const MODIFIERS = "(?:(?:export|default|pub|public|static|final|abstract|async|local|inline|data|sealed|open) )*";
const DEFINITION = new RegExp(
  [
    `^${MODIFIERS}\\(?(?:def(?:n|un|module)?|%macro|function|func|fun|fn|sub|subroutine|proc|procedure|class(?:def)?|object|module|struct|type|interface|trait) (?:--\\w+ )?(?:[\\w ,[\\]]{1,60}= ?)?["']?([\\w.:-]+)`,
    `^${MODIFIERS}(?:const|let|var) (\\w+) ?= ?(?:async )?(?:function|\\(|\\w+ ?=>)`,
    `^([\\w.:-]+) ?(?:\\(\\) ?\\{|(?:<-|=) ?function|::)`,
    `^(?!(?:return|else|new|for|if|elif|while|with|print|assert|raise|await|not|local|my)\\b)(?:[\\w:<>,[\\]]+[ *&]+){1,4}(\\w+) ?\\([^;]*$`,
  ].join("|"),
  "i",
);

/** The name that a line defines, without its package or class. */
export function definedName(line: string): string | undefined {
  const name = DEFINITION.exec(line.trim().slice(0, 200))?.slice(1).find(Boolean);
  return name?.replace(/^.*[.:](?=.)/, "");
}
