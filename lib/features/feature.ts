// What a feature can add to a build. Each stage declares its own hooks, and gets the features from the pipeline.

import type { Problem, TimeLimit } from "../core/problem.ts";
import type { FinishHooks } from "../finish/hooks.ts";
import type { ModelHooks } from "../model/hooks.ts";
import type { WhyLeftOut } from "../model/publication/mod.ts";
import type { Category, Resource, Site } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import type { ParseHooks } from "../parse/hooks.ts";
import type { PlanHooks } from "../plan/context.ts";
import type { SiteInput } from "../plan/mod.ts";

export type SourceTree = {
  /** The folder on disk. */
  source: string;
  readNamed: (path: string) => Buffer;
  /** Ask it before reading any file that is not among the entries. For a single page, this scans the whole folder. */
  publication(): Promise<WhyLeftOut>;
};

export type Prepared = { input: SiteInput; problems: Problem[] };

export type Checking = {
  site: Site;
  source: string;
  whyLeftOut: WhyLeftOut;
  limit: TimeLimit;
  /** Set under `--since`. `base` is the commit that the work started from. */
  changes: { base: string; isChanged(path: string): boolean } | undefined;
};

/** The file at `path` lists `category`: all its resources, or only these. `previous` is the file that it replaces. */
export type FileRequest = {
  template: string;
  path: string;
  category: Category;
  resources?: Resource[];
  previous?: Buffer | undefined;
};

/** Gives no text after an error. */
export type FileRenderer = (request: FileRequest) => { text?: string; problems: Problem[] };

/** `entries` are as they were parsed, before any feature changed them. */
export type Syncing = { site: Site; entries: Entry[]; source: string; render: FileRenderer; onlyCheck: boolean };

/** `settings` is YAML for the owner to add before anything can be written. */
export type Synced = { written: string[]; settings?: string; problems: Problem[] };

export type InitOptions = { templates?: boolean; upgrade?: boolean; ci?: "github" | "gitlab" | "none" };

/** What reading a folder without settings finds: Jekyll's `_posts` folders, and what a build would report. */
export type Survey = { hiddenPosts: string[]; problems: Problem[] };

/** `folder` is as the user typed it. */
export type Initialising = {
  folder: string | undefined;
  options: InitOptions;
  survey(folder: string): Promise<Survey>;
  report(action: "Created" | "Renewed" | "Kept", file: string): void;
};

type PipelineHooks = {
  /** Changes what the model is made from. It may read the disk. */
  prepare?(input: SiteInput, tree: SourceTree): Promise<Prepared>;
  /** Fills the templates of files that pandoc does not render, such as the table in a README. */
  fileRenderer?(site: Site, input: SiteInput, source: string): Promise<FileRenderer>;
  /** Does the work of `codeshelf init`, and gives advice on what to do next. */
  init?(initialising: Initialising): Promise<string[]>;
  /** Does the work of `codeshelf sync`. */
  sync?(syncing: Syncing): Promise<Synced>;
  /** Further findings for `codeshelf check`. It may read the disk. */
  check?(checking: Checking): Promise<Problem[]>;
};

export type Feature = ParseHooks & PipelineHooks & ModelHooks & PlanHooks & FinishHooks;
