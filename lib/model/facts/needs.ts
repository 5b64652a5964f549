// The requirements that a resource declares.

import { distinct } from "../../core/collections.ts";
import type { Fact } from "../../core/fact.ts";
import { namesOfNeeds } from "../../parse/code/need-names.ts";
import type { Need } from "../../parse/code/needs.ts";
import type { Entry } from "../../parse/entry.ts";
import { requirementsFinder } from "../requirements.ts";
import type { FoundResource } from "../types.ts";
import { fieldFacts, joined } from "./from-fields.ts";

function factsIn({ path }: Entry, needs: Need[] = []): Fact<string[]>[] {
  return needs.map(({ value, line, rule }) => ({ value: [value], path, line, rule }));
}

/** Requirements from all sources are merged into one offer, whose `rule` names the further sources. */
export function needReader(entries: Entry[]): (resource: FoundResource) => Fact<string[]>[] {
  const requirementsOf = requirementsFinder(entries);
  return (resource) => {
    const requirements = requirementsOf(resource);
    const sources = [
      joined(fieldFacts(resource, "requires").map((fact) => ({ ...fact, value: namesOfNeeds(fact.value) }))),
      joined(factsIn(resource.main, resource.main.needs)),
      joined(requirements ? factsIn(requirements.file, requirements.needs) : []),
    ].flat();
    const rules = sources.map(({ rule, path, line }, at) => (at === 0 ? rule : `${rule} at ${path}:${line}`));
    return joined(sources).map((fact) => ({ ...fact, rule: distinct(rules).join(", and ") }));
  };
}
