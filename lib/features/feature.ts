// What a feature can add to a build. Each stage declares its own hooks, and gets the features from the pipeline.

import type { FinishHooks } from "../finish/hooks.ts";
import type { ModelHooks } from "../model/hooks.ts";
import type { ParseHooks } from "../parse/hooks.ts";
import type { PlanHooks } from "../plan/context.ts";

export type Feature = { name: string } & ParseHooks & ModelHooks & PlanHooks & FinishHooks;
