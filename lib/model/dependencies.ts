// "Requires" and "used by", from header fields and from includes.

import { groupBy } from "../core/collections.ts";
import { foldPath, folderOf, nameOf, resolvePath, withoutExtension } from "../core/paths.ts";
import { splitList } from "../core/text.ts";
import type { Entry } from "../parse/entry.ts";
import { fieldsMeaning } from "../parse/header/field.ts";
import type { Include } from "../parse/includes.ts";
import type { Dependency, Resource } from "./types.ts";

/** Gives the files that an include may mean: none if it leads nowhere. Letter case is forgiven. */
export function includeFinder(files: Entry[]): (from: string, include: Include) => string[] {
  let byName: Map<string, string[]> | undefined;
  return (from, { target, searched }) => {
    byName ??= groupBy(
      files.map((file) => file.path),
      (path) => foldPath(nameOf(path)),
    );
    const namesakes = byName.get(foldPath(nameOf(target))) ?? [];
    const beside = target.startsWith("/") ? undefined : resolvePath(folderOf(from), target);
    if (beside !== undefined && namesakes.includes(beside)) return [beside];
    const alike = namesakes.filter((path) => foldPath(path) === foldPath(beside ?? ""));
    return alike.length > 0 || !searched ? alike : namesakes.filter((path) => `/${path}`.endsWith(`/${target}`));
  };
}

/** Fills in `requires` and `usedBy`. A name that could mean several resources stays plain text. */
export function connectResources(resources: Resource[], files: Entry[]): void {
  const owners = new Map(
    resources.flatMap((resource) => [resource, ...resource.files].map(({ path }) => [path, resource] as const)),
  );
  const findInclude = includeFinder(files);
  let byName: Map<string, { resource: Resource }[]> | undefined;
  const named = (from: Resource, name: string): Resource | undefined => {
    byName ??= groupBy(
      resources.flatMap((resource) => {
        const names = [resource.title, nameOf(resource.path), withoutExtension(nameOf(resource.path))];
        return [...new Set(names.map(foldPath))].map((key) => ({ key, resource }));
      }),
      ({ key }) => key,
    );
    const byPath = [from.category, ""].map((folder) => owners.get(resolvePath(folder, name) ?? "")).find(Boolean);
    const namesakes = byName.get(foldPath(name)) ?? [];
    return byPath ?? (namesakes.length === 1 ? namesakes[0]?.resource : undefined);
  };

  for (const resource of resources) {
    const listed = fieldsMeaning(resource.fields, "requires")
      .flatMap(({ value }) => splitList(value))
      .filter((name) => !/^(?:none|n\/a|-+)$/i.test(name))
      .map((name): Dependency => ({ name, resource: named(resource, name) }));
    const included = resource.files
      .flatMap((file) => (file.code?.includes ?? []).map((include) => findInclude(file.path, include)))
      .flatMap((paths) => (paths.length === 1 && owners.get(paths[0] ?? "")) || [])
      .map((other): Dependency => ({ name: other.title, resource: other }));
    const unique = new Map([...listed, ...included].map((each) => [each.resource ?? foldPath(each.name), each]));
    unique.delete(resource);
    resource.requires = [...unique.values()].map((each) => ({ ...each, name: each.resource?.title ?? each.name }));
    for (const each of resource.requires) each.resource?.usedBy.push(resource);
  }
}
