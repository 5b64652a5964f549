// A resource's title: its own folder's heading, the title that it declares, or its name.

import { groupBy } from "../../core/collections.ts";
import type { Fact, Offer } from "../../core/fact.ts";
import { nameOf } from "../../core/paths.ts";
import { splitSuffix } from "../../parse/code/systems.ts";
import { titleOfCode } from "../intro.ts";
import { declaredTitleOf, isNameless } from "../main-script.ts";
import type { FoundResource } from "../types.ts";
import { objected } from "./choose.ts";
import { fieldFacts } from "./from-fields.ts";

/** A heading in so many READMEs was left over from their template. */
const REPEATED = 3;

/** The name of the folder that a single script has to itself. */
function ownFolderName({ folder, multiFile }: FoundResource): string | undefined {
  return folder === undefined || multiFile ? undefined : splitSuffix(nameOf(folder)).name;
}

function headingOf(resource: FoundResource): string | undefined {
  const name = ownFolderName(resource);
  if (name === undefined) return undefined;
  return resource.readme?.title ?? titleOfCode(resource.readme, name)?.replace(/^(?:script|plugin): (?=\S)/i, "");
}

function inReadme(resource: FoundResource, isRepeated: (heading: string) => boolean): Offer<string>[] {
  const { readme, path } = resource;
  const heading = headingOf(resource);
  if (!readme || !heading) return [];
  const declared = declaredTitleOf(resource);
  const names = `${ownFolderName(resource)} ${declared ?? ""}`.toLowerCase();
  const words = heading.toLowerCase().match(/[\p{L}\p{N}]{3,}/gu) ?? [];
  // Such as "No longer maintained".
  const isOffTopic = readme.title === undefined && !words.some((word: string) => names.includes(word));
  return [
    objected(
      { value: heading, path: readme.path, line: readme.bodyLine, rule: "the heading of its folder's README" },
      heading === nameOf(path) && "it is the file's name",
      isOffTopic && declared !== undefined && "it shares no word with the name or the declared title",
      isOffTopic && isRepeated(heading) && "several READMEs have this heading",
    ),
  ];
}

function inHeader(resource: FoundResource): Offer<string>[] {
  const { path, code } = resource.main;
  const hasFolder = ownFolderName(resource) !== undefined;
  const declared = fieldFacts(resource, "title").map((fact) => ({
    ...fact,
    value: fact.value.replace(/\s*\n\s*/g, " "),
  }));
  const heading: Fact<string>[] =
    code.heading && !hasFolder ? [{ value: code.heading.text, path, line: code.heading.line, rule: "a heading" }] : [];
  return [...declared.slice(0, 1), ...heading].map((fact) =>
    objected(
      fact,
      fact.value === nameOf(resource.path) && "it is the file's name",
      hasFolder && isNameless(fact.value) && "the folder's name says more",
    ),
  );
}

export function titleReader(resources: FoundResource[]): (resource: FoundResource) => Offer<string>[] {
  const byHeading = groupBy(resources, headingOf);
  const isRepeated = (heading: string): boolean => (byHeading.get(heading)?.length ?? 0) >= REPEATED;
  return (resource) => [
    ...inReadme(resource, isRepeated),
    ...inHeader(resource),
    { value: ownFolderName(resource) ?? resource.name, path: resource.main.path, line: 1, rule: "the name" },
  ];
}
