// The `#!` line.

/** Rust's `#![allow(...)]` and a `#!!!!` ruler are not shebangs. */
export function hasShebang(text: string): boolean {
  return /^#![ \t]*["@$%{<]*[\w/.~]/.test(text.slice(0, 80));
}

function wordsOf(text: string): string[] {
  return /^#!(.*)/.exec(text.slice(0, 256))?.[1]?.match(/\S+/g) ?? [];
}

/** `/usr/bin/python3.12` gives `python`, and the placeholder `@@PERL@@` gives `perl`. */
function programIn(word: string): string {
  const name = word.slice(Math.max(word.lastIndexOf("/"), word.lastIndexOf("\\")) + 1);
  const bare = /^[@$%{<]+(\w+)/.exec(name)?.[1]?.toLowerCase() ?? name.replace(/(?:\.exe)?"?$/i, "");
  return /^.*[^\d.-]/.exec(bare)?.[0] ?? "";
}

/** Every word that may name the interpreter. */
export function programsOf(text: string): string[] {
  return wordsOf(text).map(programIn);
}

/** The interpreter as it is written, past `env` and its options. */
export function interpreterOf(text: string): string {
  const names = wordsOf(text).map((word) => word.slice(word.lastIndexOf("/") + 1));
  return names.find((name) => /^[a-z][\w.+-]*$/i.test(name) && !/^(?:env|sudo|nice)$/.test(name)) ?? "";
}
