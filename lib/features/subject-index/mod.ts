// A subject index as at the back of a book, from `terms: [..]` and `<!-- term: .. -->`.

import type { Feature } from "../feature.ts";
import { anchorSubjects } from "./finish.ts";
import { findSubjects } from "./parse.ts";
import { claimIndex, planMarkedPage, planSubjectIndex } from "./plan.ts";

export const subjectIndex: Feature = {
  name: "subjectIndex",
  inspect: findSubjects,
  claims: claimIndex,
  site: planSubjectIndex,
  page: planMarkedPage,
  finishTree: anchorSubjects,
};
