// Recognises a licence by its identifier, its whole text or its notice. In any doubt the answer is unknown.

import { distinct } from "../../../core/collections.ts";
import { FINGERPRINTS } from "./fingerprints.ts";
import { holdersIn } from "./holders.ts";
import { declaredIn, licenseNamed, tagsIn } from "./names.ts";
import { noticesIn, readsAsTerms, restricts } from "./notices.ts";
import { wordsOf } from "./passages.ts";
import { statedIn } from "./stated.ts";
import { findWholeText } from "./whole-text.ts";

export type License = {
  /** An SPDX identifier or expression. */
  id: string | undefined;
  holders: string[];
  /** Whether the text speaks of a licence or a copyright at all. */
  mentioned: boolean;
};

/** Five times the longest licence. */
const LONGEST_TEXT = 250_000;
const MOST_TEXTS = 3;

/** `doubtful` says that there are terms beyond those of `ids`. */
type Wording = { ids: string[]; doubtful: boolean; restricted: boolean };

function wordingOf(text: string): Wording {
  let words = wordsOf(text.replace(/(?<=\d)\+/g, " or later "));
  const ids: string[] = [];
  let altered = false;
  while (ids.length < MOST_TEXTS && !altered) {
    const found = findWholeText(words, FINGERPRINTS);
    if (!found) break;
    if (!(altered = found.altered)) ids.push(found.id);
    words = found.rest;
  }
  const rest = words.join(" ");
  const restricted = restricts(rest, ids.length > 0);
  return { ids: [...ids, ...noticesIn(rest)], doubtful: altered || restricted || readsAsTerms(rest), restricted };
}

function withoutReach(id: string): string {
  return id.replace(/-only$|-or-later$|\+$/, "");
}

/** The one licence that all the identifiers mean, in its most exact form. */
export function agreedLicense(ids: (string | undefined)[]): string | undefined {
  const all = distinct(ids.map((id) => id ?? ""));
  // The LGPL 3 is a supplement to the GPL 3, whose text comes with it.
  const own = all.some((id) => id.startsWith("LGPL-3.0")) ? all.filter((id) => id !== "GPL-3.0") : all;
  // The full text does not say whether later versions apply; only a notice does.
  const exact = own.filter((id) => !own.some((other) => other !== id && withoutReach(other) === id));
  return (exact.length === 1 && exact[0]) || undefined;
}

function idOf(text: string, field: string | undefined): string | undefined {
  const { ids, doubtful, restricted } = wordingOf(text);
  const tags = tagsIn(text);
  if (tags.length > 0) {
    const tag = agreedLicense(tags) ?? "";
    const contradicted = ids.some((id) => !tag.includes(withoutReach(id).replace(/-\d-Clause$/, "")));
    // Another licence's own text may well restrict; beside a common one's tag, a restriction is an addition.
    const added = restricted && FINGERPRINTS.some(([id]) => id === withoutReach(tag) && !id.includes("-NC"));
    return contradicted || added ? undefined : tag || undefined;
  }
  if (doubtful) return undefined;
  const named = field === undefined ? undefined : licenseNamed(field);
  return agreedLicense([...(ids.length > 0 ? ids : declaredIn(text)), ...(named ? [named] : [])]);
}

const MENTION =
  /licen[sc]e|copyright|©|public domain|permission|warrant|all rights|\b[al]?gpl|copyleft|creative commons|\bcc[ -]by\b|released under/i;
/** A line that only points to the licence file, which then answers for it. */
const POINTER =
  /^[^\w\n]{0,12}(?:[Ll]icen[sc]e: {0,20})?[Ss]ee (?:the |accompanying |file |[A-Z][a-z]{1,20} ){0,4}(?:LICEN[SC]E|COPYING)(?:\.md|\.txt)?(?: file)?(?: for (?:more )?details)?[^\w\n]{0,80}$/gm;

/** `field` is the value of the header's own licence field. */
export function readLicense(text: string, field?: string): License {
  const mentioned = MENTION.test(text);
  if (!mentioned || text.length > LONGEST_TEXT) return { id: undefined, holders: [], mentioned };
  return { id: idOf(text, field), holders: holdersIn(text), mentioned };
}

/** The leading `comments` decide. Where they name no licence, the rest of the `source` may. */
export function readOwnLicense(comments: string, field: string | undefined, source: string): License {
  const text = comments.replace(POINTER, "");
  const own = readLicense(text, field);
  const stated = own.id === undefined ? statedIn(text, source) : undefined;
  if (!stated) return own;
  // A header that is POD holds the statement already, and two copies of a licence read as an altered one.
  const whole = text.includes(stated.text.trim()) ? text : `${text}\n\n${stated.text}`;
  return readLicense(`License\n${whole}`, field || stated.name);
}

const KIND = /(?:mit|apache|bsd|isc|mpl|[al]?gpl|lesser|lib|cc0)(?:-?v?\d(?:\.\d)?)?/.source;
const LICENSE_FILE = new RegExp(
  `^(?:${KIND}[-_])?(?:(?:un)?licen[sc]es?|copying)(?:[-_.]${KIND})?(?:\\.(?:txt|md|markdown|rst))?$`,
  "i",
);

export function isLicenseFile(name: string): boolean {
  return LICENSE_FILE.test(name);
}
