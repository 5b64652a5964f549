// Where a long name may wrap. A browser knows only spaces and hyphens, and would cut `snake_case` anywhere.

const LONG_WORD = /[^\s-]{13}/;
const JOINT = /(?<=[\p{L}\p{N}][_./])(?=[\p{L}\p{N}]{2})|(?<=\p{Ll}{2})(?=\p{Lu}\p{L})/u;

/** Undefined for a title that needs no help. */
export function titleParts(title: string): string[] | undefined {
  const parts = LONG_WORD.test(title) ? title.split(JOINT) : [];
  return parts.length > 1 ? parts : undefined;
}
