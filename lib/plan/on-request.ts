// Variables that none of our templates use. Each value costs time, so a page gets only those its template mentions.

import { memoize } from "../core/collections.ts";
import type { Data, DataMap } from "../core/yaml.ts";
import { dateOrNothing } from "../parse/prose/dates.ts";
import type { Document } from "../parse/prose/document.ts";
import type { Settings } from "../settings/schema.ts";
import type { Context, Linker, View } from "./context.ts";
import { dateText } from "./strings.ts";
import type { Layout } from "./types.ts";

type Subject = { source: string; document: Document | undefined; settings: Settings; layout: Layout };

/** `site.tags.name` mentions `site` and `site.tags` too. */
const namesIn = memoize(
  ({ mentions }: Layout) =>
    new Set([...mentions].flatMap((word) => word.split(".").map((_, at, steps) => steps.slice(0, at + 1).join(".")))),
  new WeakMap(),
);

/** The front matter's authors, unless a setting has replaced them. */
function authorsOf({ document, settings: { author } }: Subject): DataMap[] {
  if (document?.authors && (document.layer.author ?? author) === author) return document.authors;
  return author === undefined ? [] : [{ name: author }];
}

export function requestedVariables({ history }: Context, subject: Subject, { strings }: View): DataMap {
  const names = namesIn(subject.layout);
  const variables: Record<string, Data> = {};
  // A Lua filter may want them too.
  if (names.has("authorList") || subject.settings.filters.length > 0) variables["authorList"] = authorsOf(subject);
  if (names.has("sourcePath")) variables["sourcePath"] = subject.source || undefined;
  if (names.has("lastCommit")) {
    const date = dateOrNothing(history.get(subject.source)?.changed);
    variables["lastCommit"] = { date: date?.day, dateText: dateText(strings, date) };
  }
  return variables;
}

export function allTags({ site, generated }: Context, link: Linker): DataMap[] {
  return [...site.tags.values()].map(({ name, slug, pages, resources }) => ({
    name,
    link: link.to(`${generated.tags}/${slug}.html`),
    count: pages.length + resources.length,
  }));
}

export function requestedSiteVariables(context: Context, layout: Layout, link: Linker): DataMap {
  return namesIn(layout).has("site.tags") ? { tags: allTags(context, link) } : {};
}
