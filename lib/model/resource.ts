// A resource: one source file, or a folder with a CodeInfo.txt.

import { distinct, groupBy } from "../core/collections.ts";
import { folderOf, lineageOf, nameOf, withoutExtension } from "../core/paths.ts";
import { splitList } from "../core/text.ts";
import { choreOfFolder } from "../parse/code/chores.ts";
import { dateOrNothing } from "../parse/prose/dates.ts";
import type { Entry } from "../parse/entry.ts";
import { type Field, fieldsMeaning, valueMeaning } from "../parse/code/header/field.ts";
import { agreedLicense, type License } from "../parse/code/license/mod.ts";
import { isCodeInfo } from "../parse/roles.ts";
import { splitSuffix } from "../parse/code/systems.ts";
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

/** The folders whose licence files may cover a file. Vendored code is not its host's to license. */
function coveringFolders({ path, bundle, chore }: Entry): string[] {
  if (bundle !== undefined) return [bundle];
  if (chore === "vendored") return [];
  const folders = lineageOf(folderOf(path));
  const vendor = folders.findLastIndex((folder) => choreOfFolder(nameOf(folder)) === "vendored");
  return folders.slice(Math.max(vendor, 0));
}

/** A file that speaks of its own licence or copyright is not covered by one further up. */
function licenseOf(main: Resource["main"], licenses: Surroundings["licenses"]): License {
  const { bundle } = main;
  const own = main.code.license;
  const folders = coveringFolders(main);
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
  // The dot of `probe_2.4_` starts no extension.
  const isWhole = multiFile || /\d\.\d+[_-][^.]*$/.test(nameOf(path));
  const { name, systems: suffix } = splitSuffix(isWhole ? nameOf(path) : withoutExtension(nameOf(path)));
  const commits = files.flatMap((file) => around.history.get(file.path) ?? []);
  const inTime = (times: string[]): string[] => times.sort((a, b) => Date.parse(a) - Date.parse(b));
  const readme = bestIntro(files.flatMap((file) => file.document ?? []));
  const sources = multiFile ? files.filter((file) => file !== main) : files;
  const written = valueMeaning(fields, "title")?.replace(/\s*\n\s*/g, " ") ?? main.code.heading;
  return {
    path,
    output: !around.sourcePages ? main.path : multiFile ? `${path}/index.html` : `${path}.html`,
    title: written && written !== nameOf(path) ? written : name,
    description: main.code.description,
    settings: around.cascade.at(folderOf(main.path)),
    date: dateOrNothing(inTime(commits.map((each) => each.added))[0] ?? valueMeaning(fields, "date")),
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
