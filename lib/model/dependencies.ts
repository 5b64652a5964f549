// "Requires" and "used by", from header fields and from includes.

import { distinct, groupBy, lazily } from "../core/collections.ts";
import { extensionOf, foldPath, folderOf, nameOf, resolvePath, withoutExtension } from "../core/paths.ts";
import type { Includes } from "./includes.ts";
import type { Dependency, Resource } from "./types.ts";

/**
 * In these languages, a bare name such as `emoji` or `curl` means a package or a program, never a script of the
 * archive.
 */
const HAS_PACKAGES = [
  "Shell",
  "Fish",
  "PowerShell",
  "Python",
  "Perl",
  "Ruby",
  "JavaScript",
  "TypeScript",
  "PHP",
  "Lua",
];

/** Finds the resource that a name in a header refers to, if it clearly matches exactly one. */
function resourceFinder(
  resources: Resource[],
  owners: Map<string, Resource>,
): (from: Resource, name: string) => Resource | undefined {
  const byName = lazily(() =>
    groupBy(
      resources.flatMap((resource) => {
        const names = [resource.title, nameOf(resource.path), withoutExtension(nameOf(resource.path))];
        return distinct(names.map(foldPath)).map((key) => ({ key, resource }));
      }),
      ({ key }) => key,
    ),
  );
  return (from, name) => {
    const { language } = from.main.code;
    const isPath = name.includes("/") || extensionOf(name) !== "";
    const folders = isPath ? [folderOf(from.path), ""] : name.includes("-") ? [folderOf(from.path)] : [];
    const byPath = folders.map((folder) => owners.get(resolvePath(folder, name) ?? "")).find(Boolean);
    const isMeant = ({ resource }: { resource: Resource }): boolean =>
      (isPath && foldPath(nameOf(resource.path)) === foldPath(name)) ||
      (resource.main.code.language === language && (!HAS_PACKAGES.includes(language) || name.includes(" ")));
    const [namesake, rival] = (byName().get(foldPath(name)) ?? []).filter(isMeant);
    return byPath ?? (rival ? undefined : namesake?.resource);
  };
}

/** Fills in `requires` and `usedBy`. A name that could mean several resources stays plain text. */
export function connectResources(resources: Resource[], includes: Includes): void {
  const owners = new Map(
    resources.flatMap((resource) =>
      [resource, ...(resource.multiFile ? resource.files : [])].map(({ path }) => [path, resource] as const),
    ),
  );
  const find = resourceFinder(resources, owners);
  for (const resource of resources) {
    const own = new Set(resource.files.map(({ path }) => path));
    const included = resource.files
      .flatMap((file) => includes.get(file.path) ?? [])
      .flatMap(({ file, written }) => (own.has(file.path) || written === "" ? [] : (owners.get(file.path) ?? [])))
      .map((other): Dependency => ({ name: other.title, resource: other }));
    const loaded = (name: string): Resource | undefined =>
      included.find((each) => withoutExtension(nameOf(each.resource?.path ?? "")) === name)?.resource;
    const listed = (resource.facts.requires.chosen?.value ?? []).map((name): Dependency => ({
      name,
      resource: loaded(name) ?? find(resource, name),
    }));
    const unique = new Map([...listed, ...included].map((each) => [each.resource ?? foldPath(each.name), each]));
    unique.delete(resource);
    resource.requires = [...unique.values()].map((each) => ({ ...each, name: each.resource?.title ?? each.name }));
    if (resource.listed) for (const each of resource.requires) each.resource?.usedBy.push(resource);
  }
}
