// How a feature takes part in the parse stage.

import type { PageFormat } from "./prose/page-format.ts";

export type ParseHooks = {
  pageFormat?: PageFormat;
};

export function pageFormatOf(extension: string, features: ParseHooks[]): PageFormat | undefined {
  return features.find(({ pageFormat }) => pageFormat?.extensions.includes(extension))?.pageFormat;
}
