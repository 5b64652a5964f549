// Authors as pandoc's metadata has them: a list, in which each is a name or a map with `name`.

import { isRecord } from "../../core/collections.ts";
import type { Data, DataMap } from "../../core/yaml.ts";

/** Undefined for plain text, which the `author` setting already holds. */
export function authorsIn(value: Data): DataMap[] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  return (Array.isArray(value) ? value : [value]).flatMap((each: Data): DataMap[] => {
    if (isRecord(each)) return [each as DataMap];
    return typeof each === "object" || !each ? [] : [{ name: String(each).trim() }];
  });
}
