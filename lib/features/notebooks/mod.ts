// Jupyter notebooks, shown as cells with their saved outputs.

import type { Feature } from "../feature.ts";
import { finishNotebooks } from "./finish.ts";
import { NOTEBOOK_FORMAT } from "./format.ts";
import { planNotebooks } from "./plan.ts";
import { notebooksOf } from "./text.ts";

export const notebooks: Feature = {
  name: "notebooks",
  codeFormat: NOTEBOOK_FORMAT,
  shownFiles: notebooksOf,
  page: planNotebooks,
  finishText: finishNotebooks,
};
