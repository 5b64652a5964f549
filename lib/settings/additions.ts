// `css+: [a.css]` adds to the inherited list, where `css` would replace it.

import { isRecord } from "../core/collections.ts";
import { type JsonSchema, schemaAt, schemaBelow } from "./json-schema.ts";

type Plain = Record<string, unknown>;

/** The name of the list that a key ending in `+` adds to. A user's own key, such as a variable `c++`, adds to none. */
export function listAddedTo(key: string, parent: JsonSchema | undefined): string | undefined {
  const name = key.slice(0, -1);
  return key.endsWith("+") && parent?.properties?.[name]?.type === "array" ? name : undefined;
}

/** Drops each key's `+`, and says in `adding` which lists had one. */
export function withoutPluses(given: Plain): { data: Plain; adding: string[][] } {
  const adding: string[][] = [];
  function plain(map: Plain, keys: string[], schema: JsonSchema | undefined): Plain {
    if (!schema) return map;
    const entries = Object.entries(map).flatMap(([key, value]): [string, unknown][] => {
      const list = value === null ? undefined : listAddedTo(key, schema);
      if (list !== undefined && map[list] === undefined) adding.push([...keys, list]);
      if (list !== undefined) return [[list, [map[list] ?? [], value].flat()]];
      if (listAddedTo(key, schema) ?? (listAddedTo(`${key}+`, schema) && map[`${key}+`])) return [];
      return [[key, isRecord(value) ? plain(value, [...keys, key], schemaBelow(schema, key)) : value]];
    });
    return Object.fromEntries(entries);
  }
  const mayAdd = (map: Plain): boolean =>
    Object.entries(map).some(([key, value]) => key.endsWith("+") || (isRecord(value) && mayAdd(value)));
  return { data: mayAdd(given) ? plain(given, [], schemaAt([])) : given, adding };
}

/** `over` with the list at `keys` put after that of `base`. */
export function appended(base: unknown, over: unknown, [key, ...below]: string[]): unknown {
  if (key === undefined)
    return Array.isArray(base) && Array.isArray(over) ? [...new Set<unknown>([base, over].flat())] : over;
  return isRecord(base) && isRecord(over) ? { ...over, [key]: appended(base[key], over[key], below) } : over;
}
