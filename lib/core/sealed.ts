// File contents are "sealed": wrapped with their hash, so that the model and the plan can pass them on but not read
// them. Rebuilds rely on this. The plan depends only on the unsealed data (the "skeleton"), so if the skeleton has not
// changed, neither has the plan.

import { isRecord, lazily, mapValues } from "./collections.ts";
import { hashData, hashOf } from "./hash.ts";
import type { Data, DataMap } from "./yaml.ts";

// `JSON.stringify` skips symbol keys, so sealed values do not affect the skeleton's hash.
const OPEN = Symbol("open");
const SEAL = Symbol("seal");

/** An interface, since a type alias would be assignable to `Data` and could end up as a template variable. */
export interface Sealed<Value> {
  readonly [OPEN]: () => Value;
  readonly [SEAL]: () => string;
}

type PartlySealedData = Data | Sealed<Data> | readonly PartlySealedData[] | PartlySealed;

/** Variables among which some are still sealed, since they are costly to make. */
export type PartlySealed = { readonly [key: string]: PartlySealedData };

/** `hash` must change whenever the value does. */
export function sealed<Value>(value: Value, hash: string): Sealed<Value> {
  return { [OPEN]: () => value, [SEAL]: () => hash };
}

export function sealedText(text: string): Sealed<string> {
  return { [OPEN]: () => text, [SEAL]: lazily(() => hashOf(text)) };
}

/** Maps a sealed value without opening it. `compute` runs at most once, when the result is first opened. */
export function derived<From, To>(from: Sealed<From>, compute: (value: From) => To): Sealed<To> {
  return { [OPEN]: lazily(() => compute(from[OPEN]())), [SEAL]: from[SEAL] };
}

/** Like `derived`, but not cached, for a result that is too large to keep in memory. */
export function derivedUncached<From, To>(from: Sealed<From>, compute: (value: From) => To): Sealed<To> {
  return { [OPEN]: () => compute(from[OPEN]()), [SEAL]: from[SEAL] };
}

/**
 * Like `derivedUncached`, with plain data as a second input. The hash covers both inputs, so it is known without
 * computing the result.
 */
export function derivedUncachedWith<From, Given extends Data, To>(
  from: Sealed<From>,
  given: Given,
  compute: (value: From, given: Given) => To,
): Sealed<To> {
  return { [OPEN]: () => compute(from[OPEN](), given), [SEAL]: () => hashData([from[SEAL](), given]) };
}

export function together<Value>(parts: Sealed<Value>[]): Sealed<Value[]> {
  return { [OPEN]: () => parts.map(unsealed), [SEAL]: lazily(() => hashData(parts.map(sealOf))) };
}

/** A sealed value for outputs that use no file contents. */
export const NOTHING = sealed(undefined, "");

// A lint rule forbids the model and the plan to import the functions below.

export function unsealed<Value>(value: Sealed<Value>): Value {
  return value[OPEN]();
}

function isSealed(value: unknown): value is Sealed<unknown> {
  return typeof value === "object" && value !== null && SEAL in value;
}

function opened(value: PartlySealedData): Data {
  if (Array.isArray(value)) return value.map(opened);
  if (!isRecord(value)) return value as Data;
  return isSealed(value) ? (unsealed(value) as Data) : allUnsealed(value as PartlySealed);
}

export function allUnsealed(variables: PartlySealed): DataMap {
  // The spread keeps symbols, such as the one that marks a slot.
  return { ...(variables as DataMap), ...mapValues(variables, opened) };
}

/** The hash of the contents that a value was made from. */
export function sealOf(value: Sealed<unknown>): string {
  return value[SEAL]();
}

/** The hash of data and of all that is sealed in it. */
export function hashWithSeals(data: unknown): string {
  const withSeal = (_key: string, value: unknown): unknown => (isSealed(value) ? sealOf(value) : value);
  return hashOf(JSON.stringify(data, withSeal));
}
