// A page's metadata with what the settings add to it.

import type { DataMap } from "../../../core/yaml.ts";
import type { Settings } from "../../../settings/schema.ts";
import { translationsOf } from "./other-names.ts";

export function completed(own: DataMap, path: string, settings: Settings): DataMap {
  const translated = translationsOf(own, path)
    .filter(({ onRequest }) => !onRequest || settings.generatorKeys)
    .map(({ ours, value }) => [ours, value] as const);
  // A default title yields to the page's heading, so the model applies it.
  const { title, ...defaults } = settings.page ?? {};
  return { ...defaults, ...Object.fromEntries(translated), ...own, ...settings.forcedPage };
}
