// A resource's authors and its version: in the header's fields, else wherever its file states them.

import { distinct } from "../../core/collections.ts";
import type { Fact, Finding, Offer } from "../../core/fact.ts";
import { folderOf, withoutExtension } from "../../core/paths.ts";
import type { Credits } from "../../parse/code/credits/mod.ts";
import { namesIn } from "../../parse/code/credits/people.ts";
import { latest, versionIn } from "../../parse/code/credits/versions.ts";
import { fieldsMeaning } from "../../parse/code/header/field.ts";
import type { Entry } from "../../parse/entry.ts";
import { isNamedAfter } from "../main-script.ts";
import type { FoundResource, Resource } from "../types.ts";
import { choose, objected } from "./choose.ts";
import { fieldFacts, joined } from "./from-fields.ts";
import { signatureReader } from "./signed.ts";

/** The findings that are not on a header field's line, so that no line is offered twice. */
function elsewhere<Value>(found: Finding<Value>[], fields: Fact<string>[], path: string): Fact<Value>[] {
  return found.filter(({ line }) => !fields.some((field) => field.line === line)).map((each) => ({ ...each, path }));
}

type Manifest = { path: string; credits: Credits };

/** What the manifest beside the script, or in its own folder, says. */
function inManifest<Value>(
  manifest: Manifest | undefined,
  found: (credits: Credits) => Finding<Value>[],
): Fact<Value>[] {
  return manifest
    ? found(manifest.credits).map((each) => ({ ...each, path: manifest.path, rule: "its manifest" }))
    : [];
}

function authorsInFile(resource: FoundResource): Offer<string[]>[] {
  const fields = fieldFacts(resource, "author");
  const named = fields.map((fact) => ({ ...fact, value: namesIn(fact.value) }));
  // Several `@author` lines are merged, but a maintainer is not added as a second author.
  const best = named.find(({ value }) => value.length > 0);
  return [
    ...joined(named.filter(({ rule }) => rule === best?.rule)),
    ...named
      .filter(({ rule }) => rule !== best?.rule)
      .map((fact) => objected(fact, fact.value.length === 0 && "it holds no name")),
    ...elsewhere(resource.main.code.credits.authors, fields, resource.main.path),
  ];
}

export function versionsInFile(resource: FoundResource): Offer<string>[] {
  const { path, code } = resource.main;
  const fields = fieldFacts(resource, "version");
  const numbered = fields.map((fact) => {
    const number = versionIn(fact.value);
    return objected({ ...fact, value: number ?? fact.value }, number === undefined && "it holds no version number");
  });
  // A change log may repeat the field for each version.
  const present = latest(
    numbered.filter(({ rule, value, objection }) => rule === numbered[0]?.rule && !objection && !/^\d{4}/.test(value)),
  );
  const others = elsewhere(code.credits.versions, fields, path);
  const { forkEnd = 0 } = code.credits;
  // A fork has its own header above the original's.
  const ofFork = others.filter(({ line }) => line <= forkEnd && fields.every((field) => field.line > forkEnd));
  // A field below the code may be part of a change log.
  const isLate = fieldsMeaning(resource.fields, "version").every(({ guessed }) => guessed);
  const assigned = others.filter(({ rule }) => isLate && rule === "a variable");
  return distinct([...ofFork, ...assigned, ...present, ...numbered, ...others]);
}

export function creditReader(
  resources: FoundResource[],
  entries: Entry[],
): (resource: FoundResource) => { authors: Offer<string[]>[]; version: Offer<string>[] } {
  const manifests = new Map(
    entries.flatMap(({ path, about }) =>
      about?.credits
        ? [[about.isSidecar ? `${withoutExtension(path)}.*` : folderOf(path), { path, credits: about.credits }]]
        : [],
    ),
  );
  const inFile = new Map(resources.map((resource) => [resource, authorsInFile(resource)]));
  const signatures = signatureReader(resources, [
    ...[...inFile.values()].flatMap((offers) => choose(offers).chosen?.value ?? []),
    ...entries.flatMap(({ license, about }) => (license ?? about?.license?.value)?.holders.flatMap(namesIn) ?? []),
  ]);
  return (resource) => {
    const { path } = resource.main;
    const manifest =
      manifests.get(`${withoutExtension(path)}.*`) ??
      manifests.get(resource.folder ?? (isNamedAfter(folderOf(path), path) ? folderOf(path) : "/"));
    const own = inFile.get(resource) ?? [];
    return {
      authors: [
        ...own,
        ...inManifest(manifest, ({ authors }) => authors),
        ...(own.length > 0 ? [] : signatures(resource)),
      ],
      version: [...versionsInFile(resource), ...inManifest(manifest, ({ versions }) => versions)],
    };
  };
}

export function authorsText({ authors }: Pick<Resource, "authors">): string {
  return authors.map(({ name }) => name).join(", ");
}

/**
 * The field's original text for templates, with any e-mail address or date. Not used if the fact came from elsewhere.
 */
function asWritten(
  resource: Resource,
  meaning: "author" | "version",
  chosen: Fact<unknown> | undefined,
): string | undefined {
  const fields = fieldFacts(resource, meaning);
  return (chosen ? fields.find(({ line, rule }) => line === chosen.line && rule === chosen.rule) : fields[0])?.value;
}

export function writtenAuthor(resource: Resource): string | undefined {
  return asWritten(resource, "author", resource.facts.authors.chosen) ?? (authorsText(resource) || undefined);
}

export function writtenVersion(resource: Resource): string | undefined {
  return asWritten(resource, "version", resource.facts.version.chosen) ?? (resource.version || undefined);
}
