// What a resource says that it needs.

import type { Fact } from "../../core/fact.ts";
import { splitList } from "../../core/text.ts";
import type { FoundResource } from "../types.ts";
import { fieldFacts, joined } from "./from-fields.ts";

const NOTHING = /^(?:none|n\/a|-+)$/i;

export function needOffers(resource: FoundResource): Fact<string[]>[] {
  return joined(
    fieldFacts(resource, "requires").map((fact) => ({
      ...fact,
      value: splitList(fact.value).filter((name) => !NOTHING.test(name)),
    })),
  );
}
