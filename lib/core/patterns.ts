// Settings that name files by patterns as in .gitignore.

import ignore from "ignore";

/**
 * A folder's path ends in `/`. Case counts on every system, so that one tree gives one site. The Unicode form does
 * not, as macOS may store `é` as `e` and an accent.
 */
export function matcherOf(patterns: string[]): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const plain = patterns.map((pattern) => pattern.normalize().replace(/^\.\//, "/"));
  const rules = ignore({ ignorecase: false, allowRelativePaths: true });
  // `Tooltip[Win].pbi` is far more often a name than a character class.
  rules.add(plain.flatMap((pattern) => [pattern, pattern.replace(/(?<!\\)[[\]]/g, "\\$&")]));
  return (path) => rules.ignores(path.normalize());
}
