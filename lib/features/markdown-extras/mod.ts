// Markdown from other generators that pandoc does not read, as extensions of the `markdown` setting.

import { withPages } from "../../plan/planned.ts";
import type { Feature } from "../feature.ts";
import { finishMarks } from "./finish.ts";
import { macroProblems, withExtras, withoutOwnExtensions } from "./parse.ts";

export const markdownExtras: Feature = {
  name: "markdown-extras",
  prepare: (input) => {
    const entries = input.entries.map((entry) => withExtras(entry, input.cascade));
    return Promise.resolve({ input: { ...input, entries }, problems: macroProblems(input.cascade) });
  },
  page: (_context, spec, plan) =>
    withPages(plan(spec), (page) => {
      const dialect = withoutOwnExtensions(page.dialect);
      return dialect === page.dialect ? page : { ...page, dialect };
    }),
  finishTree: finishMarks,
};
