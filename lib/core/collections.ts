// Small helpers over lists and maps.

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) remember(groups, keyOf(item), () => []).push(item);
  return groups;
}

type Store<Key, Value> = { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown };

/** The stored value, computed on first use. */
export function remember<Key, Value>(store: Store<Key, Value>, key: Key, compute: () => NoInfer<Value>): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = compute()));
  return value;
}

/** Caches `compute` by its argument. Pass a WeakMap as `store` so that object keys can be garbage-collected. */
export function memoize<Key, Value>(
  compute: (key: Key) => Value,
  store: Store<Key, NoInfer<Value>> = new Map(),
): (key: Key) => Value {
  return (key) => remember(store, key, () => compute(key));
}

/** Also remembers `undefined`. It copies each key, since a slice of a file's text would keep the whole text in memory. */
export function memoizeByText<Value>(compute: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (!known.has(text)) {
      const copy = structuredClone(text);
      known.set(copy, compute(copy));
    }
    return known.get(text) as Value;
  };
}

export function lazily<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

export function chunked<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Looks up a user-supplied key without reaching inherited properties such as `constructor`. */
export function ownValue<Value>(record: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** Runs `work` over the items, at most `limit` at a time. After a failure it starts no more. */
export async function inParallel<Item>(
  items: Item[],
  limit: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const waiting = items.toReversed();
  const lane = async (): Promise<void> => {
    while (waiting.length > 0) {
      await work(waiting.pop() as Item).catch((thrown: unknown) => {
        waiting.length = 0;
        throw thrown;
      });
    }
  };
  const lanes = await Promise.allSettled(Array.from({ length: Math.min(limit, items.length) }, lane));
  for (const outcome of lanes) if (outcome.status === "rejected") throw outcome.reason;
}
