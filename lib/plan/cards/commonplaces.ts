// Values that nearly all resources share, such as one author or licence. They do not help to choose, so cards hide
// them.

import { groupBy } from "../../core/collections.ts";
import { authorsText } from "../../model/facts/credits.ts";
import type { Resource } from "../../model/types.ts";

/** Fewer resources than this may agree by chance. */
const FEWEST = 5;
const SHARE = 0.8;

export type Commonplaces = {
  /** The usual value of each key that has one. */
  fields: Map<string, string>;
  authors: string | undefined;
  language: string | undefined;
  license: string | undefined;
};

type Compared = Pick<Resource, "fields" | "authors" | "languages" | "license">;

export function commonplacesOf(resources: Compared[]): Commonplaces {
  const enough = Math.max(FEWEST, resources.length * SHARE);
  const usual = (values: (string | undefined)[]): string | undefined =>
    [...groupBy(values, (value) => value)].find(([, same]) => same.length >= enough)?.[0];
  const byKey = groupBy(
    resources.flatMap((resource) => resource.fields),
    (field) => field.key,
  );
  const fields = new Map<string, string>();
  for (const [key, same] of byKey) {
    const value = same.length < enough ? undefined : usual(same.map((field) => field.value));
    if (value !== undefined) fields.set(key, value);
  }
  return {
    fields,
    authors: usual(resources.map(authorsText)),
    language: usual(resources.map((resource) => resource.languages.join(", "))),
    license: usual(resources.map((resource) => resource.license.id)),
  };
}
