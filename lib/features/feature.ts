// What a feature can add to a build. Each stage declares its own hooks, and gets the features from the pipeline.

import type { Problem } from "../core/problem.ts";
import type { FinishHooks } from "../finish/hooks.ts";
import type { ModelHooks } from "../model/hooks.ts";
import type { WhyLeftOut } from "../model/publication/mod.ts";
import type { ParseHooks } from "../parse/hooks.ts";
import type { PlanHooks } from "../plan/context.ts";
import type { SiteInput } from "../plan/mod.ts";

export type SourceTree = {
  /** The folder on disk. */
  source: string;
  /** Ask it before reading any file that is not among the entries. For a single page, this scans the whole folder. */
  publication(): Promise<WhyLeftOut>;
};

export type Prepared = { input: SiteInput; problems: Problem[] };

type PipelineHooks = {
  /** Changes what the model is made from. This is the one hook that may read the disk. */
  prepare?(input: SiteInput, tree: SourceTree): Promise<Prepared>;
};

export type Feature = ParseHooks & PipelineHooks & ModelHooks & PlanHooks & FinishHooks;
