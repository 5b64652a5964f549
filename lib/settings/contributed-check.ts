// Under `trust: owner`, a contributed `_folder.yaml` may add to the rules of `check`, but not weaken them.

import { distinct, isRecord, ownValue } from "../core/collections.ts";
import type { Settings } from "./schema.ts";

type Check = Settings["check"];

/** Lists in which each extra item makes `check` more lenient, as in those of `allowed`. */
const LENIENT_LISTS = ["off", "mayBeEmpty"];

function inBoth(inherited: unknown[], wanted: unknown[]): unknown[] {
  return wanted.filter((item) => inherited.includes(item));
}

/**
 * The stricter of two settings: lenient lists are intersected, other lists are joined, and an inherited value is kept.
 */
function stricter(inherited: unknown, wanted: unknown, isLenient: boolean): unknown {
  if (Array.isArray(inherited) && Array.isArray(wanted))
    return isLenient ? inBoth(inherited, wanted) : distinct([...wanted, ...inherited]);
  if (!isRecord(inherited) || !isRecord(wanted)) return inherited || wanted;
  const pairs = Object.entries(wanted).map(([key, value]) => [
    key,
    stricter(ownValue(inherited, key), value, isLenient),
  ]);
  return Object.fromEntries(pairs);
}

/**
 * `wanted` is the result of applying the folder's settings. `refused` names the keys that would have weakened a rule.
 */
export function withoutWeakening(inherited: Check, wanted: Check): { check: Check; refused: string[] } {
  const isRequired = (field: string): boolean =>
    inherited.required?.some((each) => each.toLowerCase() === field.toLowerCase()) ?? false;
  // A folder may allow a field to be empty if no outer folder requires it.
  const ownFields = (wanted.mayBeEmpty ?? []).filter((field) => !isRequired(field));
  const floor: Record<string, unknown> = {
    off: [],
    ...inherited,
    mayBeEmpty: [...(inherited.mayBeEmpty ?? []), ...ownFields],
  };
  const rules = Object.entries(wanted).map(([key, value]) => {
    const kept = stricter(floor[key], value, LENIENT_LISTS.includes(key) || key === "allowed");
    return { key, kept, isRefused: JSON.stringify(kept) !== JSON.stringify(value) };
  });
  return {
    check: Object.fromEntries(rules.map(({ key, kept }) => [key, kept])),
    refused: rules.filter(({ isRefused }) => isRefused).map(({ key }) => key),
  };
}
