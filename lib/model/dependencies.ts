// "Requires" and "used by", from header fields and from includes.

import { groupBy } from "../core/collections.ts";
import { foldPath, folderOf, nameOf, resolvePath, withoutExtension } from "../core/paths.ts";
import { splitList } from "../core/text.ts";
import { fieldsMeaning } from "../parse/code/header/field.ts";
import type { Includes } from "./includes.ts";
import type { Dependency, Resource } from "./types.ts";

/** Fills in `requires` and `usedBy`. A name that could mean several resources stays plain text. */
export function connectResources(resources: Resource[], includes: Includes): void {
  const owners = new Map(
    resources.flatMap((resource) =>
      [resource, ...(resource.multiFile ? resource.files : [])].map(({ path }) => [path, resource] as const),
    ),
  );
  let byName: Map<string, { resource: Resource }[]> | undefined;
  const named = (from: Resource, name: string): Resource | undefined => {
    byName ??= groupBy(
      resources.flatMap((resource) => {
        const names = [resource.title, nameOf(resource.path), withoutExtension(nameOf(resource.path))];
        return [...new Set(names.map(foldPath))].map((key) => ({ key, resource }));
      }),
      ({ key }) => key,
    );
    const byPath = [folderOf(from.path), ""].map((folder) => owners.get(resolvePath(folder, name) ?? "")).find(Boolean);
    const namesakes = byName.get(foldPath(name)) ?? [];
    return byPath ?? (namesakes.length === 1 ? namesakes[0]?.resource : undefined);
  };

  for (const resource of resources) {
    const listed = fieldsMeaning(resource.fields, "requires")
      .flatMap(({ value }) => splitList(value))
      .filter((name) => !/^(?:none|n\/a|-+)$/i.test(name))
      .map((name): Dependency => ({ name, resource: named(resource, name) }));
    const own = new Set(resource.files.map(({ path }) => path));
    const included = resource.files
      .flatMap((file) => includes.get(file.path) ?? [])
      .flatMap(({ file, written }) => (own.has(file.path) || written === "" ? [] : (owners.get(file.path) ?? [])))
      .map((other): Dependency => ({ name: other.title, resource: other }));
    const unique = new Map([...listed, ...included].map((each) => [each.resource ?? foldPath(each.name), each]));
    unique.delete(resource);
    resource.requires = [...unique.values()].map((each) => ({ ...each, name: each.resource?.title ?? each.name }));
    if (resource.listed) for (const each of resource.requires) each.resource?.usedBy.push(resource);
  }
}
