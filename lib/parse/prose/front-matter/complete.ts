// A page's metadata with what the settings add to it.

import type { DataMap } from "../../../core/yaml.ts";
import type { Settings } from "../../../settings/schema.ts";

export function completed(own: DataMap, settings: Settings): DataMap {
  // A default title yields to the page's heading, so the model applies it.
  const { title, ...defaults } = settings.page ?? {};
  return { ...defaults, ...own, ...settings.forcedPage };
}
