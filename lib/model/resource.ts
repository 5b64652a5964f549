// A resource: one source file, or a folder with a CodeInfo.txt.

import { distinct } from "../core/collections.ts";
import { folderOf, lineageOf, nameOf, withoutExtension } from "../core/paths.ts";
import { splitList } from "../core/text.ts";
import { dateOrNothing } from "../parse/dates.ts";
import type { Entry } from "../parse/entry.ts";
import { type Field, fieldsMeaning } from "../parse/header/field.ts";
import { agreedLicense, type License } from "../parse/license.ts";
import { inUsualOrder, MAIN_SYSTEMS, readSystems, splitSuffix, type SystemMention } from "../parse/systems.ts";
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

export function systemsMentioned(fields: Field[]): (SystemMention & { line: number })[] {
  return fieldsMeaning(fields, "os").flatMap(({ value, line }) =>
    readSystems(value).map((mention) => ({ ...mention, line })),
  );
}

/** The header is the authority. The suffix only fills in where the header is silent or unreadable. */
function systemsOf(fields: Field[], suffix: string[] | undefined): string[] {
  const mentions = systemsMentioned(fields);
  if (mentions.length === 0) return suffix ?? MAIN_SYSTEMS;
  const unreadable = mentions.some((mention) => mention.systems.length === 0);
  return inUsualOrder([...mentions.flatMap((mention) => mention.systems), ...((unreadable && suffix) || [])]);
}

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

export function resourceOf(main: Resource["main"], files: Entry[], around: Surroundings): Resource {
  const multiFile = main.bundle !== undefined;
  const path = main.bundle ?? main.path;
  const { fields, description } = main.code;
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
    description,
    settings: around.cascade.at(folderOf(main.path)),
    date: dateOrNothing(inTime(commits.map((each) => each.added))[0] ?? fieldsMeaning(fields, "date")[0]?.value),
    updated: dateOrNothing(inTime(commits.map((each) => each.changed)).at(-1)),
    category: folderOf(path),
    multiFile,
    main,
    files,
    readme,
    fields,
    os: systemsOf(fields, suffix),
    suffix,
    languages: distinct(sources.flatMap((file) => file.code?.language ?? [])),
    license: licenseOf(main, around.licenses),
    tags: tagsOf(fields),
    requires: [],
    usedBy: [],
  };
}
