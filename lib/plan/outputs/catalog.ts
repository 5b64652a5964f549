// catalog.json: the site for other programs. Keys may be added; none may change.

import { encodePath } from "../../core/paths.ts";
import { warning } from "../../core/problem.ts";
import { derived, together } from "../../core/sealed.ts";
import { compareText } from "../../core/text.ts";
import { allResources } from "../../model/lookups.ts";
import { frontMatterOf } from "../../model/page.ts";
import type { Resource } from "../../model/types.ts";
import { type Context, freeNames } from "../context.ts";
import { planDownloads } from "../downloads/mod.ts";
import { publishedAt } from "../link-targets.ts";
import type { Planned } from "../planned.ts";
import type { Digest } from "../types.ts";

function catalogOf({ site, targets }: Context, downloadOf: (resource: Resource) => object | null): object {
  const { fullCatalog } = site.settings;
  const resources = allResources(site).sort((a, b) => compareText(a.main.path, b.main.path));
  return {
    version: 1,
    categories: [...site.categories.values()].map(({ path, title, output }) => ({
      path,
      title,
      url: encodePath(output),
    })),
    resources: resources.map((resource) => ({
      path: resource.path,
      title: resource.title,
      description: resource.description,
      category: resource.category,
      url: encodePath(resource.output),
      download: downloadOf(resource),
      os: resource.os,
      license: resource.license.id ?? null,
      fields: resource.fields.map(({ key, value }) => ({ key, value })),
      authors: resource.authors,
      version: resource.version || null,
      deprecated: resource.deprecated
        ? { ...resource.deprecated, successor: resource.deprecated.successor ?? null }
        : null,
      holders: resource.license.holders,
      languages: resource.languages,
      tags: resource.tags,
      requires: resource.requires.map((each) => each.resource?.path ?? each.name),
      updated: resource.updated?.day ?? null,
      listed: resource.listed,
    })),
    pages: site.pages
      .filter((page) => page.listed)
      .map(({ path, title, output, date, tags, document }) => ({
        path,
        title,
        url: encodePath(output),
        date: date?.day ?? null,
        tags,
        meta: fullCatalog ? frontMatterOf(document) : undefined,
      })),
    files: fullCatalog
      ? site.files.map(({ path }) => ({ path, url: encodePath(publishedAt(targets, path)) }))
      : undefined,
  };
}

export function planCatalog(context: Context): Planned {
  const path = freeNames(context).claim("catalog.json");
  const message = `this file keeps its name, so the site's catalog is ${path}; rename or exclude it to change that`;
  const { site } = context;
  const downloads = site.sourcePages ? planDownloads(context) : undefined;
  const members = (downloads?.outputs ?? []).flatMap((output) => (output.kind === "zip" ? output.members : []));
  const parts = [...allResources(site).map(({ main }) => main), ...members];
  const text = derived(together(parts.map(({ contents }) => contents)), () => (digestOf: (path: string) => Digest) => {
    const downloadOf = (resource: Resource): object | null => {
      const file =
        downloads?.zips.get(resource) ?? (resource.multiFile || resource.main.snippet ? undefined : resource.path);
      return file === undefined ? null : { url: encodePath(file), ...digestOf(file) };
    };
    return `${JSON.stringify(catalogOf(context, downloadOf), undefined, 1)}\n`;
  });
  return {
    outputs: [{ kind: "digests", path, source: "", text }],
    problems: path === "catalog.json" ? [] : [warning("name-taken", "catalog.json", undefined, message)],
  };
}
