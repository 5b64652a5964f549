// Combines the licences that a file or a folder states into one expression.

import { distinct } from "../../../core/collections.ts";
import { PUBLIC_DOMAIN } from "./names.ts";

const DEDICATIONS = ["CC0-1.0", "Unlicense", "WTFPL"];

/**
 * Whether `exact` is the same licence as `loose`, at least as precisely: `GPL-2.0-or-later` covers `GPL-2.0` and `GPL`.
 */
export function covers(exact: string, loose: string): boolean {
  const terms = exact.split(/ (?:AND|OR|WITH) |[()]/);
  // `-only` may just come from a notice that omits "or later", so it is ignored here.
  const stem = loose.replace(/-only$/, "");
  return (
    exact === loose ||
    terms.some(
      (term) =>
        term === loose || (term.startsWith(stem) && /^(?:-[1-9]|-only|-or-later|\+)/.test(term.slice(stem.length))),
    ) ||
    (loose === PUBLIC_DOMAIN && DEDICATIONS.includes(exact)) ||
    // The LGPL 3 is a supplement to the GPL 3, whose text comes with it.
    (loose === "GPL-3.0" && exact.startsWith("LGPL-3.0"))
  );
}

/** Each licence once, in its most exact form. Several are joined by `AND`, unless the reader has a choice. */
export function combined(ids: string[], isChoice = false): string | undefined {
  const all = distinct(ids);
  const exact = all.filter((id, at) =>
    all.every((other, place) => other === id || !covers(other, id) || (covers(id, other) && at < place)),
  );
  if (exact.length < 2) return exact[0];
  const [operator, other] = isChoice ? [" OR ", " AND "] : [" AND ", " OR "];
  return exact.map((id) => (id.includes(other) && !/^\([^()]*\)$/.test(id) ? `(${id})` : id)).join(operator);
}
