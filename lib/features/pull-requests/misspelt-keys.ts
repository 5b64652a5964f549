// Finds header keys that are probably typos of the collection's usual ones, such as `Auhtor`.

import { distance } from "fastest-levenshtein";
import { distinct, groupBy, memoize } from "../../core/collections.ts";
import { type Problem, warning } from "../../core/problem.ts";
import type { Resource } from "../../model/types.ts";
import { labelOf } from "../../parse/code/header/field.ts";

/**
 * A key is usual if `FEWEST` headers, and 5% of all, have it. It must also be `MAJORITY` times as frequent as the typo.
 */
const FEWEST = 3;
const MAJORITY = 3;

const sortedLetters = (text: string): string => [...text].sort().join("");

function isNearMiss(key: string, usual: string): boolean {
  const [a, b] = [key.toLowerCase(), usual.toLowerCase()];
  // `argument1` and `argument2` are two keys.
  if (a !== b && a.replace(/\d/g, "") === b.replace(/\d/g, "")) return false;
  const { length } = labelOf(b);
  const steps = distance(a, b);
  const isSwap = steps === 2 && sortedLetters(a) === sortedLetters(b);
  return steps <= (length < 4 ? 0 : length < 9 ? 1 : 2) || (isSwap && length >= 4);
}

export function misspeltKeys(resources: Resource[]): Problem[] {
  const keysOf = ({ fields }: Resource): string[] => distinct(fields.map(({ key }) => key));
  const uses = groupBy(resources.flatMap(keysOf), (key) => key);
  const countOf = (key: string): number => uses.get(key)?.length ?? 0;
  const usual = [...uses.keys()]
    .filter((key) => countOf(key) >= Math.max(FEWEST, resources.length / 20))
    .sort((a, b) => countOf(b) - countOf(a));
  const meant = memoize((key: string) =>
    usual.filter((each) => countOf(each) >= countOf(key) * MAJORITY && isNearMiss(key, each)),
  );
  return resources
    .filter(({ settings }) => settings.check.spelling)
    .flatMap((resource) =>
      resource.fields.flatMap(({ key, line }) => {
        // If a header has both keys, they mean different things.
        const right = meant(key).find((each) => !keysOf(resource).includes(each));
        if (right === undefined) return [];
        const message = `${countOf(right)} headers write "${right}"; did you mean that by "${key}"?`;
        return [warning("misspelt-key", resource.main.path, line, message)];
      }),
    );
}
