// The options and the result of a build.

import type { Problem } from "../core/problem.ts";
import type { LeftOut } from "../model/publication/reasons.ts";
import type { ProjectOptions } from "../read/project.ts";

export type BuildOptions = ProjectOptions & {
  /** Treat warnings as errors. */
  strict?: boolean | undefined;
  /** Ignore every cache. */
  force?: boolean | undefined;
  /** Include drafts and future posts. */
  drafts?: boolean | undefined;
  /** Replace files in the output that codeshelf did not write. */
  overwrite?: boolean | undefined;
  /** How many pandoc processes may run at once. Defaults to one per core. */
  jobs?: number | undefined;
  /** False calls pandoc once for each page, and true batches all that it can. By default the site's size decides. */
  batch?: boolean | undefined;
  /** A folder in which to keep each page's metadata file. */
  keepMetadata?: string | undefined;
};

export type Summary = {
  /** The home page's file. */
  home: string;
  pandoc: { kind: "native" | "bundled"; version: string };
  counts: {
    categories: number;
    resources: number;
    pages: number;
    rendered: number;
    written: number;
    removed: number;
    /** The listed resources that have a description, an author and a licence. */
    described?: number;
    credited?: number;
    licensed?: number;
  };
};

export type Built = {
  /** What the paths in `problems` are relative to. */
  source: string;
  problems: Problem[];
  /** Undefined when the build failed, which leaves the previous site as it was. */
  summary?: Summary;
  /** For a preview: the page of each source file, and the files that a real build would hold back. */
  previewed?: { pages: Map<string, string>; waiting: Map<string, LeftOut> };
  byHand?: string[] | undefined;
};

export type Hooks = {
  onProgress?: (done: number, total: number) => void;
  /** Called once, if another build holds the output. */
  onWait?: ((message: string) => void) | undefined;
  /** A folder to build into instead, leaving the real output alone. */
  preview?: string;
};
