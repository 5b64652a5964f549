// catalog.json: the site for other programs. Keys may be added; none may change.

import { encodePath } from "../../core/paths.ts";
import { warning } from "../../core/problem.ts";
import { compareText } from "../../core/text.ts";
import { allResources } from "../../model/lookups.ts";
import type { Site } from "../../model/types.ts";
import { type Context, freeNames } from "../context.ts";
import type { Planned } from "../planned.ts";
import { plannedText } from "../types.ts";

function catalogOf(site: Site): object {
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
      os: resource.os,
      license: resource.license.id ?? null,
      fields: resource.fields.map(({ key, value }) => ({ key, value })),
      authors: resource.authors,
      version: resource.version || null,
      holders: resource.license.holders,
      languages: resource.languages,
      tags: resource.tags,
      requires: resource.requires.map((each) => each.resource?.path ?? each.name),
      updated: resource.updated?.day ?? null,
      listed: resource.listed,
    })),
    pages: site.pages
      .filter((page) => page.listed)
      .map(({ path, title, output, date, tags }) => ({
        path,
        title,
        url: encodePath(output),
        date: date?.day ?? null,
        tags,
      })),
  };
}

export function planCatalog(context: Context): Planned {
  const path = freeNames(context).claim("catalog.json");
  const message = `this file keeps its name, so the site's catalog is ${path}; rename or exclude it to change that`;
  return {
    outputs: [plannedText(path, () => `${JSON.stringify(catalogOf(context.site), undefined, 1)}\n`)],
    problems: path === "catalog.json" ? [] : [warning("name-taken", "catalog.json", undefined, message)],
  };
}
