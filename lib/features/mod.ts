// The optional features. No stage imports one: the pipeline passes this list to the stages.

import { authors } from "./authors/mod.ts";
import { cleanUrls } from "./clean-urls/mod.ts";
import { diagrams } from "./diagrams/mod.ts";
import type { Feature } from "./feature.ts";
import { galleries } from "./galleries/mod.ts";
import { gemini } from "./gemini/mod.ts";
import { headerMarkdown } from "./header-markdown/mod.ts";
import { history } from "./history/mod.ts";
import { init } from "./init/mod.ts";
import { liquid } from "./liquid/mod.ts";
import { markdownExtras } from "./markdown-extras/mod.ts";
import { notebooks } from "./notebooks/mod.ts";
import { pageFields } from "./page-fields/mod.ts";
import { pullRequests } from "./pull-requests/mod.ts";
import { redirects } from "./redirects/mod.ts";
import { retiring } from "./retiring/mod.ts";
import { slides } from "./slides/mod.ts";
import { subjectIndex } from "./subject-index/mod.ts";
import { sync } from "./sync/mod.ts";

/** Hooks run in this order. Of two features that want the same file name, the first gets it. */
export const FEATURES: Feature[] = [
  sync,
  history,
  liquid,
  notebooks,
  headerMarkdown,
  slides,
  markdownExtras,
  pageFields,
  galleries,
  diagrams,
  subjectIndex,
  gemini,
  pullRequests,
  redirects,
  authors,
  retiring,
  cleanUrls,
  init,
];
