// A resource: one source file, or a folder with a CodeInfo.txt.

import { distinct, groupBy } from "../core/collections.ts";
import { folderOf, nameOf, withoutExtension } from "../core/paths.ts";
import { dateOrNothing } from "../parse/prose/dates.ts";
import type { Entry } from "../parse/entry.ts";
import { valueMeaning } from "../parse/code/header/field.ts";
import { isCodeInfo } from "../parse/roles.ts";
import { splitSuffix } from "../parse/code/systems.ts";
import type { Cascade } from "../settings/cascade.ts";
import { bestIntro } from "./documents.ts";
import type { History, FoundResource } from "./types.ts";

export type Surroundings = {
  cascade: Cascade;
  history: History;
  sourcePages: boolean;
};

function resourceOf(main: FoundResource["main"], files: Entry[], around: Surroundings): FoundResource {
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
  return {
    path,
    name,
    output: !around.sourcePages ? main.path : multiFile ? `${path}/index.html` : `${path}.html`,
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
    suffix,
    languages: distinct(sources.flatMap((file) => file.code?.language ?? [])),
  };
}

export function findResources(files: Entry[], around: Surroundings): FoundResource[] {
  const members = groupBy(files, (file) => file.bundle);
  return files.flatMap((file) => {
    const { code, bundle, path } = file;
    if (!code) return [];
    const main = file as FoundResource["main"];
    if (bundle === undefined) return [resourceOf(main, [file], around)];
    const together = members.get(bundle) ?? [];
    const header = together.find((each) => isCodeInfo(each.path) && folderOf(each.path) === bundle);
    return header?.path === path ? [resourceOf(main, together, around)] : [];
  });
}
