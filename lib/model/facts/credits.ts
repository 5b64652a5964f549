// A resource's authors and its version: in the header's fields, else wherever its file states them.

import type { Fact, Offer } from "../../core/fact.ts";
import { namesIn } from "../../parse/code/credits/people.ts";
import { versionIn } from "../../parse/code/credits/versions.ts";
import type { FoundResource } from "../types.ts";
import { objected } from "./choose.ts";
import { fieldFacts, joined } from "./from-fields.ts";

/** Less those on a line that a field has answered for. */
function elsewhere<Value>(found: Omit<Fact<Value>, "path">[], fields: Fact<string>[], path: string): Fact<Value>[] {
  return found.filter(({ line }) => !fields.some((field) => field.line === line)).map((each) => ({ ...each, path }));
}

export function authorOffers(resource: FoundResource): Offer<string[]>[] {
  const fields = fieldFacts(resource, "author");
  const named = fields.map((fact) => ({ ...fact, value: namesIn(fact.value) }));
  // Several `@author` lines add up, but a maintainer is no second author.
  const best = named.find(({ value }) => value.length > 0);
  return [
    ...joined(named.filter(({ rule }) => rule === best?.rule)),
    ...named
      .filter(({ rule }) => rule !== best?.rule)
      .map((fact) => objected(fact, fact.value.length === 0 && "it holds no name")),
    ...elsewhere(resource.main.code.credits.authors, fields, resource.main.path),
  ];
}

export function versionOffers(resource: FoundResource): Offer<string>[] {
  const fields = fieldFacts(resource, "version");
  return [
    ...fields.map((fact) => {
      const number = versionIn(fact.value);
      return objected({ ...fact, value: number ?? fact.value }, number === undefined && "it holds no version number");
    }),
    ...elsewhere(resource.main.code.credits.versions, fields, resource.main.path),
  ];
}
