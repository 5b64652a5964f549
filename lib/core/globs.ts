// Globs found in the repository's files, such as script headers. Any contributor can write them, so their cost is
// limited.

import { matcherOf } from "./patterns.ts";

/** Each `*` multiplies the backtracking when a path almost matches. */
const MOST_STARS = 5;
const MOST_ALTERNATIVES = 64;
const LONGEST = 1000;

export function isAffordableGlob(glob: string): boolean {
  return glob.length <= LONGEST && (glob.match(/\*+/g)?.length ?? 0) <= MOST_STARS;
}

/** `*.{lua,png}` gives `*.lua` and `*.png`. */
function withoutBraces(globs: string[]): string[] {
  const expanded = globs.flatMap((glob) => {
    const braces = /\{([^{}]*)\}/.exec(glob);
    return braces ? (braces[1] ?? "").split(",").map((choice) => glob.replace(braces[0], () => choice)) : [glob];
  });
  if (expanded.length > MOST_ALTERNATIVES) return [];
  return expanded.every((glob, at) => glob === globs[at]) ? expanded : withoutBraces(expanded);
}

/** Matches whole paths as a shell would, with `*`, `**`, `?`, `[a-z]` and `{a,b}`. A costly glob matches nothing. */
export function globMatcher(glob: string): (path: string) => boolean {
  const matchers = (isAffordableGlob(glob) ? withoutBraces([glob]) : []).map((each) => {
    const matches = matcherOf([`/${each}`]);
    // In .gitignore a pattern would also match all that is inside a matching folder.
    const depth = each.includes("**") ? undefined : each.split("/").length;
    return (path: string) => (depth === undefined || path.split("/").length === depth) && matches(path);
  });
  return (path) => matchers.some((matches) => matches(path));
}
