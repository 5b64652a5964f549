// Splits a long list of pages over several files.

import { chunked } from "../core/collections.ts";
import type { DataMap } from "../core/yaml.ts";
import type { Page } from "../model/types.ts";
import type { Context } from "./context.ts";
import type { View } from "./frame.ts";
import { pageNumberText } from "./strings.ts";
import { pageSummary } from "./summaries.ts";

export type Sheet = { path: string; isFirst: boolean; variables(view: View): DataMap };

/** `pathOf` gets the sheet's number, counted from 1. There is always a first sheet. */
export function paginate(context: Context, pages: Page[], size: number, pathOf: (number: number) => string): Sheet[] {
  const chunks = pages.length > 0 ? chunked(pages, size) : [[]];
  const paths = chunks.map((_, at) => pathOf(at + 1));
  return paths.map((path, at) => ({
    path,
    isFirst: at === 0,
    variables: (view) => {
      const [previous, next] = [paths[at - 1], paths[at + 1]].map((each) => each && view.link.to(each));
      const text = pageNumberText(view.strings, at + 1, paths.length);
      return {
        pages: chunks[at]?.map((page) => pageSummary(context, page, view)),
        pagination: paths.length > 1 ? { number: at + 1, count: paths.length, text, previous, next } : undefined,
      };
    },
  }));
}
