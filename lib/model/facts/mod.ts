// The facts on each card. Small readers offer values with their evidence, and `choose` picks one. Nothing changes
// them later, so `codeshelf explain` can always say where a fact came from.

import { groupBy } from "../../core/collections.ts";
import { folderOf } from "../../core/paths.ts";
import type { Entry } from "../../parse/entry.ts";
import type { Facts, FoundResource, Resource } from "../types.ts";
import { choose } from "./choose.ts";
import { authorOffers, versionOffers } from "./credits.ts";
import { descriptionReader } from "./description.ts";
import { licenseOffers } from "./license.ts";
import { needOffers } from "./needs.ts";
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
    license: facts.license.chosen?.value ?? found.main.code.license,
    os: systems?.value ?? [],
    osStated: systems !== undefined && systems.rule !== BY_CONVENTION,
    tags: facts.tags.chosen?.value ?? [],
    requires: [],
    usedBy: [],
  };
}

/** `entries` are the published files. */
export function withFacts(resources: FoundResource[], entries: Entry[]): Resource[] {
  if (resources.length === 0) return [];
  const titleOffers = titleReader(resources);
  const descriptionOffers = descriptionReader(resources, entries);
  const usesSuffixes = resources.some(({ suffix }) => suffix);
  const licenses = groupBy(
    entries.filter((entry) => entry.license),
    (entry) => folderOf(entry.path),
  );
  return resources.map((resource) =>
    resourceWith(resource, {
      title: choose(titleOffers(resource)),
      description: choose(descriptionOffers(resource)),
      authors: choose(authorOffers(resource)),
      version: choose(versionOffers(resource)),
      license: choose(licenseOffers(resource, licenses)),
      systems: choose(systemOffers(resource, usesSuffixes)),
      tags: choose(tagOffers(resource)),
      requires: choose(needOffers(resource)),
    }),
  );
}
