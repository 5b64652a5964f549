// A resource's title: its own folder's heading, the title that it declares, or its name.

import { groupBy } from "../../core/collections.ts";
import type { Fact, Offer } from "../../core/fact.ts";
import { extensionOf, nameOf } from "../../core/paths.ts";
import { shareOfName } from "../../parse/code/description/names.ts";
import { splitSuffix } from "../../parse/code/systems.ts";
import { titleOfCode } from "../intro.ts";
import { declaredTitleOf, isNameless } from "../main-script.ts";
import type { FoundResource } from "../types.ts";
import { objected } from "./choose.ts";
import { fieldFacts } from "./from-fields.ts";

/** A heading that this many READMEs share is left over from a template. */
const REPEATED = 3;
const LONGEST = 150;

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
  // A heading that shares no word with the names, such as "No longer maintained", is not a title.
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

/** Whether the title is just a file name: the script's current one, or a former one. */
function isFileName(title: string, fileName: string): boolean {
  const extension = extensionOf(fileName);
  return (
    title === fileName ||
    (extension !== "" && /^\S+$/.test(title) && extensionOf(title) === extension && extension !== "js")
  );
}

function inHeader(resource: FoundResource, isRepeated: (title: string) => boolean): Offer<string>[] {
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
      isFileName(fact.value, nameOf(resource.path)) && "it is a file's name",
      isRepeated(fact.value) && shareOfName(resource.name, fact.value) < 0.5 && "many files have this title",
      (fact.value.length > LONGEST || fact.value.endsWith("。")) && "it is a sentence",
      hasFolder && isNameless(fact.value) && "the folder's name says more",
    ),
  );
}

export function titleReader(resources: FoundResource[]): (resource: FoundResource) => Offer<string>[] {
  const byHeading = groupBy(resources, headingOf);
  const isRepeated = (heading: string): boolean => (byHeading.get(heading)?.length ?? 0) >= REPEATED;
  const byTitle = groupBy(resources, declaredTitleOf);
  const isRepeatedTitle = (title: string): boolean =>
    new Set(byTitle.get(title)?.map(({ name }) => name)).size > REPEATED;
  return (resource) => [
    ...inReadme(resource, isRepeated),
    ...inHeader(resource, isRepeatedTitle),
    { value: ownFolderName(resource) ?? resource.name, path: resource.main.path, line: 1, rule: "the name" },
  ];
}
