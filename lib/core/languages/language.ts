// What is known of a language, and a short way to write it down.

export type Language = {
  name: string;
  extensions: string[];
  /** Programs named in a shebang. */
  interpreters: string[];
  lineComments: string[];
  /** Opening and closing marks; docstrings count. */
  blockComments: [string, string][];
  /** The highlight.js grammar. */
  highlight: string;
};

export type Comments = Pick<Language, "lineComments" | "blockComments">;

export function comments(line: string, ...blockComments: [string, string][]): Comments {
  return { lineComments: words(line), blockComments };
}

export function words(list: string): string[] {
  return list.split(" ").filter(Boolean);
}

export function language(
  name: string,
  extensions: string,
  highlight: string,
  syntax: Comments,
  interpreters = "",
): Language {
  return { name, extensions: words(extensions), interpreters: words(interpreters), highlight, ...syntax };
}

export const HASH = comments("#");
export const SLASHES = comments("//", ["/*", "*/"]);
export const SEMICOLON = comments(";");
