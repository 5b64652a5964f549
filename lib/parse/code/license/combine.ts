// Makes one answer of the licences that a file or a folder states.

import { distinct } from "../../../core/collections.ts";
import { PUBLIC_DOMAIN } from "./names.ts";

const DEDICATIONS = ["CC0-1.0", "Unlicense", "WTFPL"];

/** Whether `exact` says all that `loose` does: `GPL-2.0-or-later` does so for `GPL-2.0` and for `GPL`. */
export function covers(exact: string, loose: string): boolean {
  const terms = exact.split(/ (?:AND|OR|WITH) |[()]/);
  // A notice that merely leaves out "or later" was read as "only".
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
