/**
 * Turns a title into a name that is safe in a URL.
 * @example slugify("Crème brûlée!") // "creme-brulee"
 * @tags web
 */
export function slugify(title) {
  const plain = title.normalize("NFKD").replace(/\p{M}/gu, "");
  return (plain.toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-");
}
