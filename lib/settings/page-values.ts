// Front matter from the command line: `--set nocite=@*`, or `--set page.KEY=VALUE` for any key.

import { isRecord } from "../core/collections.ts";
import type { Layer } from "./schema.ts";

/** The front matter keys that we read and that are not settings. */
export const PAGE_ONLY_KEYS = ["date", "updated", "tags", "keywords", "order", "image", "category", "slug"];

/** Only these go without `page.`, so that a misspelt setting is still an error. */
const FRONT_MATTER_KEYS = [...PAGE_ONLY_KEYS, "layout", "nocite", "subtitle", "captions", "slide-level", "toc-depth"];

type Given = Record<string, unknown>;

function movedIntoPage(given: Given, belongs: (entry: [string, unknown]) => boolean): Given {
  const entries = Object.entries(given);
  const { page = {} } = given;
  if (!entries.some(belongs) || !isRecord(page)) return given;
  const settings = Object.fromEntries(entries.filter((entry) => !belongs(entry)));
  return { ...settings, page: { ...page, ...Object.fromEntries(entries.filter(belongs)) } };
}

/** The `author` setting is a single string. A list or a map of authors goes to the front matter. */
export function withPageKeys(given: Given): Given {
  return movedIntoPage(
    given,
    ([key, value]) =>
      FRONT_MATTER_KEYS.includes(key) || (key === "author" && (Array.isArray(value) || isRecord(value))),
  );
}

/** For a single page, `title` and `description` describe the page and not a site. */
export function forSinglePage(given: Given): Given {
  return movedIntoPage(given, ([key]) => key === "title" || key === "description");
}

/** In a settings file `page` gives defaults. From the command line it beats the page's own front matter. */
export function asOverrides({ page, ...layer }: Layer): Layer {
  return page ? { ...layer, forcedPage: page } : layer;
}
