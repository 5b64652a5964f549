// The site as plain data. `path` is in the source, `output` in the site.

import type { Moment } from "../parse/prose/dates.ts";
import type { Code } from "../parse/code/code.ts";
import type { Document } from "../parse/prose/document.ts";
import type { Entry } from "../parse/entry.ts";
import type { Field } from "../parse/code/header/field.ts";
import type { License } from "../parse/code/license/mod.ts";
import type { Cascade } from "../settings/cascade.ts";
import type { Settings } from "../settings/schema.ts";
import type { Decision } from "./facts/choose.ts";
import type { Includes } from "./includes.ts";
import type { LeftOut } from "./publication/reasons.ts";

/** Commit times, by file. */
export type History = Map<string, { added: string; changed: string }>;

/** What categories, pages and resources have in common. */
export type Item = {
  path: string;
  output: string;
  title: string;
  description: string;
  settings: Settings;
  order?: number | undefined;
  date?: Moment | undefined;
  updated?: Moment | undefined;
};

/** `successor` is the path of a resource. */
export type Deprecation = { message: string; successor: string | undefined };

/** Why a file is listed or not. */
export type Verdict = {
  /** A short name for the rule, such as "test". */
  rule: string;
  /** Completes "It is not listed, because ...", or "It is listed, because ...". */
  reason: string;
  /** The line that says so, where one does. */
  evidence?: { path: string; line?: number | undefined } | undefined;
  /** The path of the resource that it belongs to. */
  partOf?: string | undefined;
  /** What would change it, where that is not `list` or `unlist`. */
  setting?: string | undefined;
};

export type Page = Item & {
  document: Document;
  /** The path of the nearest category. */
  category: string;
  /** The original folder of a post that moved up, such as `2024`. That folder keeps its feed. */
  filedUnder?: string;
  tags: string[];
  /** False keeps it out of lists, feeds and search. */
  listed: boolean;
  /** If the page is a snippet, the card that is listed in its place. */
  card?: Resource | undefined;
  /** Why it is not listed, unless its own settings are the reason. */
  verdict?: Verdict | undefined;
};

export type Dependency = { name: string; resource: Resource | undefined };

/** A resource as it lies in the tree, before the facts on its card are chosen. */
export type FoundResource = Omit<Item, "title" | "description"> & {
  /** The name of its file or folder, without the extension and the suffix for systems. */
  name: string;
  category: string;
  /** False for tests, vendored code, a script's helpers and the like. */
  listed: boolean;
  /** Why it is not listed, or why it is listed against the usual rules. */
  verdict?: Verdict | undefined;
  /** It keeps its zip with dependencies even if it is unlisted, because earlier releases published that address. */
  keepsKit?: boolean;
  /** Earlier releases showed it as a single file and not as its folder, so its zip also keeps that file's address. */
  wasSingleFile?: boolean;
  /** Whether it is a folder with a CodeInfo.txt. Its `path` is then the folder, and `main` is that file. */
  multiFile: boolean;
  /** Its own folder, for a multi-file resource or a script that has a folder to itself. */
  folder: string | undefined;
  /** The file that holds the header. `output` is this file too when there are no source pages. */
  main: Entry & { code: Code };
  files: Entry[];
  readme: Document | undefined;
  fields: Field[];
  /** The systems in its name's suffix, if it has one. */
  suffix: string[] | undefined;
  languages: string[];
};

/** Each fact of a card with its evidence, and the candidates that lost. */
export type Facts = {
  title: Decision<string>;
  description: Decision<string>;
  authors: Decision<string[]>;
  version: Decision<string>;
  license: Decision<License>;
  systems: Decision<string[]>;
  tags: Decision<string[]>;
  requires: Decision<string[]>;
  deprecated: Decision<Deprecation | false>;
  /** Only what the settings name. The plan looks for other pictures. */
  image: Decision<string>;
};

export type Resource = FoundResource &
  Item & {
    facts: Facts;
    deprecated: Deprecation | undefined;
    authors: { name: string }[];
    version: string | undefined;
    os: string[];
    /** False if `os` is empty, or only the default of a PureBasic archive. */
    osStated: boolean;
    license: License;
    tags: string[];
    requires: Dependency[];
    usedBy: Resource[];
  };

export type Category = Item & {
  intro: Document | undefined;
  children: Category[];
  pages: Page[];
  resources: Resource[];
  /** Includes all categories below. */
  resourceCount: number;
  pageCount: number;
};

export type Tag = { name: string; slug: string; pages: Page[]; resources: Resource[] };

export type Site = {
  cascade: Cascade;
  settings: Settings;
  title: string;
  inPlace: boolean;
  sourcePages: boolean;
  root: Category;
  categories: Map<string, Category>;
  pages: Page[];
  /** The listed pages that have a date, newest first. */
  posts: Page[];
  /** The listed ones, as are `categories`. */
  resources: Resource[];
  /** What has a page at its usual address, but is in no list. */
  unlisted: {
    categories: Category[];
    resources: Resource[];
    /** The files whose content gets no warnings. */
    quiet: Set<string>;
  };
  /** By the tag's name in lower case. */
  tags: Map<string, Tag>;
  /** The files that are published as they are. */
  files: Entry[];
  includes: Includes;
  /** Drafts, and other files that were left out because of their content. */
  withheld: Set<string>;
  /** The files that are left out because something else takes their name in the site. */
  clashes: Map<string, LeftOut>;
};
