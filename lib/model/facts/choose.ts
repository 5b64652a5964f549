// The one place where a card's facts are chosen.

import type { Fact, Offer } from "../../core/fact.ts";

export type Decision<Value> = { chosen: Fact<Value> | undefined; lost: Offer<Value>[] };

/** `offers` come best first. The first one without an objection wins. */
export function choose<Value>(offers: Offer<Value>[]): Decision<Value> {
  const at = offers.findIndex(({ objection }) => objection === undefined);
  return { chosen: offers[at], lost: at === -1 ? offers : offers.toSpliced(at, 1) };
}

/** Attaches the first objection that applies to the offer, if any. */
export function objected<Value>(offer: Fact<Value>, ...objections: (string | false | undefined)[]): Offer<Value> {
  const objection = objections.find(Boolean);
  return objection ? { ...offer, objection } : offer;
}
