// The time zones that a date may name.

import { ownValue } from "../../core/collections.ts";

/** IST and BST each stand for several zones, and so are missing. */
const ZONES: Record<string, string> = {
  ...{ est: "-0500", edt: "-0400", cst: "-0600", cdt: "-0500", mst: "-0700", mdt: "-0600", pst: "-0800", pdt: "-0700" },
  ...{ akst: "-0900", akdt: "-0800", hst: "-1000" },
  ...{ wet: "+0000", west: "+0100", cet: "+0100", cest: "+0200", mez: "+0100", mesz: "+0200" },
  ...{ eet: "+0200", eest: "+0300", msk: "+0300", hkt: "+0800", sgt: "+0800", jst: "+0900", kst: "+0900" },
  ...{ awst: "+0800", acst: "+0930", acdt: "+1030", aest: "+1000", aedt: "+1100", nzst: "+1200", nzdt: "+1300" },
};
const LAST_WORD = /\d:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]m\s*)?\(?([a-z]+)\)?$/i;
const NEEDS_NO_OFFSET = /^(?:z|utc?|gmt|[ap]m|h|hrs?|uhr)$/i;

/** Such as `-0500`. */
export function offsetOf(zone: string): string | undefined {
  return ownValue(ZONES, zone.toLowerCase());
}

/** A warning for a date whose time zone is unknown or ambiguous. */
export function doubtOnZone(written: string): string | undefined {
  const zone = LAST_WORD.exec(written.trim())?.[1];
  const isKnown = !zone || NEEDS_NO_OFFSET.test(zone) || offsetOf(zone) || /\d:\d\d.*[+-]\d/.test(written);
  return isKnown
    ? undefined
    : `the time zone "${zone}" is unknown or ambiguous, so the time counts as UTC; write an offset such as +02:00`;
}
