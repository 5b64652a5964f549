// A resource: one source file, or a folder with a CodeInfo.txt.

import { distinct, groupBy } from "../core/collections.ts";
import { folderOf, lineageOf, nameOf, withoutExtension } from "../core/paths.ts";
import { splitList } from "../core/text.ts";
import { dateOrNothing } from "../parse/dates.ts";
import type { Entry } from "../parse/entry.ts";
import { type Field, fieldsMeaning } from "../parse/header/field.ts";
import { agreedLicense, type License } from "../parse/license.ts";
import { isCodeInfo } from "../parse/roles.ts";
import { splitSuffix } from "../parse/systems.ts";
import type { Cascade } from "../settings/cascade.ts";
import { bestIntro } from "./documents.ts";
import type { History, Resource } from "./types.ts";

export type Surroundings = {
  cascade: Cascade;
  history: History;
  /** Licence files by folder. */
  licenses: Map<string, Entry[]>;
  sourcePages: boolean;
};

/** A file that speaks of its own licence or copyright is not covered by one further up. */
function licenseOf({ code, path, bundle }: Resource["main"], licenses: Surroundings["licenses"]): License {
  const own = code.license;
  const folders = bundle === undefined ? lineageOf(folderOf(path)) : [bundle];
  const files = folders.map((folder) => licenses.get(folder)).findLast(Boolean) ?? [];
  const ids = files.map((each) => each.license?.id);
  const id = agreedLicense(ids);
  const file = files.find((each) => each.license?.id === id)?.license;
  if (!file || (id === undefined && ids.some(Boolean))) return own;
  if (!own.mentioned) return file;
  return bundle !== undefined && (own.id ?? file.id) === file.id
    ? { ...file, holders: distinct([...own.holders, ...file.holders]) }
    : own;
}

function tagsOf(fields: Field[]): string[] {
  // PowerShell's gallery separates tags with spaces.
  const split = ({ key, value }: Field): string[] =>
    splitList(key === "TAGS" && !value.includes(",") ? value.replaceAll(" ", ",") : value);
  return distinct(fieldsMeaning(fields, "tags").flatMap(split));
}

function resourceOf(main: Resource["main"], files: Entry[], around: Surroundings): Resource {
  const multiFile = main.bundle !== undefined;
  const path = main.bundle ?? main.path;
  const fields = main.code.headerTooLong ? [] : main.code.fields;
  const { name, systems: suffix } = splitSuffix(multiFile ? nameOf(path) : withoutExtension(nameOf(path)));
  const commits = files.flatMap((file) => around.history.get(file.path) ?? []);
  const inTime = (times: string[]): string[] => times.sort((a, b) => Date.parse(a) - Date.parse(b));
  const readme = bestIntro(files.flatMap((file) => file.document ?? []));
  const sources = multiFile ? files.filter((file) => file !== main) : files;
  const written = fieldsMeaning(fields, "title")[0]?.value.replace(/\s*\n\s*/g, " ") ?? main.code.heading;
  return {
    path,
    output: !around.sourcePages ? main.path : multiFile ? `${path}/index.html` : `${path}.html`,
    title: written && written !== nameOf(path) ? written : name,
    description: main.code.description,
    settings: around.cascade.at(folderOf(main.path)),
    date: dateOrNothing(inTime(commits.map((each) => each.added))[0] ?? fieldsMeaning(fields, "date")[0]?.value),
    updated: dateOrNothing(inTime(commits.map((each) => each.changed)).at(-1)),
    category: folderOf(path),
    listed: true,
    multiFile,
    folder: main.bundle,
    main,
    files,
    readme,
    fields,
    os: [],
    osStated: false,
    suffix,
    languages: distinct(sources.flatMap((file) => file.code?.language ?? [])),
    license: licenseOf(main, around.licenses),
    tags: tagsOf(fields),
    requires: [],
    usedBy: [],
  };
}

export function findResources(files: Entry[], around: Surroundings): Resource[] {
  const members = groupBy(files, (file) => file.bundle);
  return files.flatMap((file) => {
    const { code, bundle, path } = file;
    if (!code) return [];
    const main = file as Resource["main"];
    if (bundle === undefined) return [resourceOf(main, [file], around)];
    const together = members.get(bundle) ?? [];
    const header = together.find((each) => isCodeInfo(each.path) && folderOf(each.path) === bundle);
    return header?.path === path ? [resourceOf(main, together, around)] : [];
  });
}
