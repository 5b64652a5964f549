// A page's metadata with what the settings add to it.

import { nameOf } from "../../../core/paths.ts";
import type { DataMap } from "../../../core/yaml.ts";
import type { Settings } from "../../../settings/schema.ts";
import { dateInPath, monthInPath } from "../dates.ts";
import { translationsOf } from "./other-names.ts";

/** A README in a month's folder is an introduction, not a post. */
function dateByMonth(path: string): DataMap {
  const date = /^(?:readme|_index)\./i.test(nameOf(path)) || dateInPath(path) ? undefined : monthInPath(path)?.day;
  return date ? { date } : {};
}

export function completed(own: DataMap, path: string, settings: Settings): DataMap {
  const translated = translationsOf(own, path)
    .filter(({ onRequest }) => !onRequest || settings.generatorKeys)
    .map(({ ours, value }) => [ours, value] as const);
  // A default title ranks below the page's heading, so the model applies it later.
  const { title, ...defaults } = settings.page ?? {};
  return {
    ...defaults,
    ...(settings.monthFolders && dateByMonth(path)),
    ...Object.fromEntries(translated),
    ...own,
    ...settings.forcedPage,
  };
}
