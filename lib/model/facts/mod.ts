// The facts on each card. Small readers offer values with their evidence, and `choose` picks one. Nothing changes
// them later, so `codeshelf explain` can always say where a fact came from.

import { groupBy } from "../../core/collections.ts";
import type { Fact, Offer } from "../../core/fact.ts";
import { folderOf } from "../../core/paths.ts";
import type { Problem } from "../../core/problem.ts";
import type { Meaning } from "../../parse/code/header/field.ts";
import { type License, licenseNamed } from "../../parse/code/license/mod.ts";
import type { Entry } from "../../parse/entry.ts";
import type { FactName, StatedCard } from "../../settings/cards.ts";
import type { Cascade } from "../../settings/cascade.ts";
import type { Facts, FoundResource, Resource } from "../types.ts";
import { choose } from "./choose.ts";
import { correctionsOf } from "./corrections.ts";
import { creditReader } from "./credits.ts";
import { deprecationReader } from "./deprecation.ts";
import { descriptionReader } from "./description.ts";
import { fieldFacts } from "./from-fields.ts";
import { licenseOffers } from "./license.ts";
import { needReader } from "./needs.ts";
import { withOwnKeys } from "./own-keys.ts";
import { BY_CONVENTION, systemOffers } from "./systems.ts";
import { tagOffers } from "./tags.ts";
import { titleReader } from "./title.ts";

function resourceWith(found: FoundResource, facts: Facts): Resource {
  const systems = facts.systems.chosen;
  return {
    ...found,
    facts,
    title: facts.title.chosen?.value ?? found.name,
    description: facts.description.chosen?.value ?? "",
    authors: (facts.authors.chosen?.value ?? []).map((name) => ({ name })),
    version: facts.version.chosen?.value,
    license: facts.license.chosen?.value ?? { id: undefined, holders: found.main.code.license.holders },
    os: systems?.value ?? [],
    osStated: systems !== undefined && systems.rule !== BY_CONVENTION,
    tags: facts.tags.chosen?.value ?? [],
    deprecated: facts.deprecated.chosen?.value || undefined,
    requires: [],
    usedBy: [],
  };
}

/** The licences that `cards` sets. They keep the copyright holders that were read from the files. */
function statedLicenses(stated: Fact<string>[], offers: Offer<License>[]): Offer<License>[] {
  const holders = choose(offers).chosen?.value.holders ?? [];
  const licenseOf = (name: string): License => ({
    id: licenseNamed(name) ?? (name || undefined),
    holders,
  });
  return [...stated.map((fact) => ({ ...fact, value: licenseOf(fact.value) })), ...offers];
}

/** `entries` are the published files. */
export function withFacts(
  found: FoundResource[],
  entries: Entry[],
  cascade: Cascade,
): { resources: Resource[]; problems: Problem[] } {
  const corrections = correctionsOf(found, cascade);
  if (found.length === 0) return { resources: [], problems: corrections.problems };
  const resources = withOwnKeys(found);
  const titleOffers = titleReader(resources);
  const descriptionOffers = descriptionReader(resources, entries);
  const needOffers = needReader(entries);
  const creditOffers = creditReader(resources, entries);
  const deprecations = deprecationReader(resources);
  const usesSuffixes = resources.some(({ suffix }) => suffix);
  const licenses = groupBy(
    entries.filter((entry) => entry.license ?? entry.about?.license),
    (entry) => folderOf(entry.path),
  );
  function factsOf(resource: FoundResource): Facts {
    const stated = <Name extends FactName>(name: Name): Fact<StatedCard[Name]>[] => corrections.of(resource, name);
    const credits = creditOffers(resource);
    const ownKey = resource.fields.filter(({ meaning }) => meaning !== undefined);
    const named = (meaning: Meaning): Fact<string>[] => fieldFacts({ ...resource, fields: ownKey }, meaning);
    return {
      title: choose([...stated("title").filter(({ value }) => value !== ""), ...titleOffers(resource)]),
      description: choose([...stated("description"), ...descriptionOffers(resource)]),
      authors: choose([...stated("authors"), ...credits.authors]),
      version: choose([...stated("version"), ...credits.version]),
      license: choose(statedLicenses([...stated("license"), ...named("license")], licenseOffers(resource, licenses))),
      systems: choose([...stated("systems"), ...systemOffers(resource, usesSuffixes)]),
      tags: choose([...stated("tags"), ...tagOffers(resource)]),
      requires: choose([...stated("requires"), ...needOffers(resource)]),
      deprecated: choose(deprecations.offers(resource, stated("deprecated"))),
      image: choose([...stated("image"), ...named("image")]),
    };
  }
  const lostSuccessors = resources.flatMap((each) => deprecations.problemsIn(each, corrections.of(each, "deprecated")));
  return {
    resources: resources.map((each) => resourceWith(each, factsOf(each))),
    problems: [...corrections.problems, ...lostSuccessors],
  };
}
