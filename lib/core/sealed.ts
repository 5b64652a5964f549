// The contents of files are sealed, so that the model and the plan can pass them on but not look at them.
// A rebuild relies on it: what is not sealed is the site's skeleton, and while that is the same, so is the plan.

import { lazily } from "./collections.ts";
import { hashData, hashOf } from "./hash.ts";

// JSON leaves out symbols, so the hash of a skeleton sees nothing of a sealed value.
const OPEN = Symbol("open");
const SEAL = Symbol("seal");

/** An interface, since an object type would pass for `Data`, and so for a template variable. */
export interface Sealed<Value> {
  readonly [OPEN]: () => Value;
  readonly [SEAL]: () => string;
}

/** `hash` must change whenever the value does. */
export function sealed<Value>(value: Value, hash: string): Sealed<Value> {
  return { [OPEN]: () => value, [SEAL]: () => hash };
}

export function sealedText(text: string): Sealed<string> {
  return { [OPEN]: () => text, [SEAL]: lazily(() => hashOf(text)) };
}

/** Works on contents without revealing them. `compute` runs once, and only if the result is ever opened. */
export function derived<From, To>(from: Sealed<From>, compute: (value: From) => To): Sealed<To> {
  return { [OPEN]: lazily(() => compute(from[OPEN]())), [SEAL]: from[SEAL] };
}

/** As `derived`, for a result that is too large to hold: it is made each time that it is opened. */
export function fleeting<From, To>(from: Sealed<From>, compute: (value: From) => To): Sealed<To> {
  return { [OPEN]: () => compute(from[OPEN]()), [SEAL]: from[SEAL] };
}

export function together<Value>(parts: Sealed<Value>[]): Sealed<Value[]> {
  return { [OPEN]: () => parts.map(unsealed), [SEAL]: lazily(() => hashData(parts.map(sealOf))) };
}

/**
 * Several values from one piece of work, which is done when the first is opened. Each is let go once it has been
 * opened, so that a build does not hold them all.
 */
export function inShares<From, To>(from: Sealed<From>, count: number, compute: (value: From) => To[]): Sealed<To>[] {
  let held = new Map<number, To>();
  const open = (at: number): To => {
    if (!held.has(at)) held = new Map(compute(from[OPEN]()).entries());
    const share = held.get(at) as To;
    held.delete(at);
    return share;
  };
  return Array.from({ length: count }, (_, at) => ({ [OPEN]: () => open(at), [SEAL]: from[SEAL] }));
}

/** Stands where there are no contents. */
export const NOTHING = sealed(undefined, "");

// The linter keeps the model and the plan from the functions below.

export function unsealed<Value>(value: Sealed<Value>): Value {
  return value[OPEN]();
}

/** The hash of the contents that a value was made from. */
export function sealOf(value: Sealed<unknown>): string {
  return value[SEAL]();
}

/** The hash of data and of all that is sealed in it. */
export function hashWithSeals(data: unknown): string {
  const withSeal = (_key: string, value: unknown): unknown =>
    typeof value === "object" && value !== null && SEAL in value ? sealOf(value as Sealed<unknown>) : value;
  return hashOf(JSON.stringify(data, withSeal));
}
