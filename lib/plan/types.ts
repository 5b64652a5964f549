// What is to be written, as plain data.

import { OWN_FOLDER } from "../core/names.ts";
import { derived, NOTHING, type PartlySealed, type Sealed } from "../core/sealed.ts";
import type { DataMap } from "../core/yaml.ts";
import type { Size } from "../parse/picture/mod.ts";
import type { Resource } from "../model/types.ts";
import type { Document } from "../parse/prose/document.ts";
import type { IndexLine } from "../search/assembly.ts";
import type { Settings } from "../settings/schema.ts";
import type { SourceSlot } from "./sources/types.ts";

export type TemplateFiles = Map<string, { path: string; text: string }>;
export type Attachment = { text: string; hash: string };

export type Theme = {
  builtIn: TemplateFiles;
  /** The `_templates` of each folder that has them. */
  overrides: Map<string, TemplateFiles>;
  /** YAML by file name, such as `de.yaml`. */
  strings: Record<string, string>;
  assets: Record<string, string>;
  /** The files that settings name, by source path. */
  attachments: Map<string, Attachment>;
};

/** How the user's text is kept literal in an output. */
export type Escaping = "html" | "xml" | "json" | "csv" | "plain";

/** A template with the partials it reaches. */
export type Layout = {
  name: string;
  files: TemplateFiles;
  /** Within a family, one file name always means one text, so such layouts can share a pandoc process. */
  family: string;
  hash: string;
  /** The variables it mentions, such as `strings.search`. */
  mentions: Set<string>;
};

/** HTML that is put in after pandoc has run, since pandoc would be slow on it or cannot know it. */
export type Slot =
  | { kind: "toc"; depth?: number | undefined }
  | { kind: "heading" }
  | { kind: "verbatim"; html: string }
  /** A script or stylesheet inside the page. */
  | { kind: "bundle"; bundle: Bundle }
  | SourceSlot
  /** Another page's finished text, with links starting at `base`. */
  | { kind: "content"; page: string; base: string }
  /** The same in another format. */
  | { kind: "converted"; page: string; convert: Sealed<(html: string) => string> }
  /** For an output that is not HTML. */
  | { kind: "text"; text: Sealed<string> };

/** How the finish stage treats the page's own text. */
export type BodyRules = {
  /** Links in the text start at this source file. */
  source: string;
  keepHtml: boolean;
  /** Dialects with attributes, and filters, set classes on purpose. */
  keepClasses: boolean;
  /** The level of the heading that repeats the title. */
  titleLevel: number | undefined;
  /** More text follows the document's own. Only the links that the document writes are checked. */
  hasUncheckedText?: boolean;
  /** The titles of GitHub's alerts. */
  alerts: Record<string, string>;
  /** Set for a page that is served at any depth, such as 404.html: the absolute prefix of its links. */
  base: string | undefined;
};

/** One of pandoc's output formats, with options by their names on its command line. */
export type Writer = { name: string; options: Record<string, string | number> };

export type PlannedPage = {
  kind: "page";
  path: string;
  /** What messages about this page point at. */
  source: string;
  document: Document | undefined;
  markdown: Sealed<string>;
  dialect: string;
  /** Citations, as Markdown. */
  nocite?: string | undefined;
  /** By default pandoc's HTML5 writer. */
  writer?: Writer | undefined;
  layout: Layout;
  escaping: Escaping;
  /** Asks search engines to pass it over. */
  noindex: boolean;
  /** The `afterPage` commands get it, although it is not HTML. */
  takesAfterPage?: boolean;
  /**
   * Its metadata: the variables that it shares with its neighbours, and its own. A function, so that a rebuild need not
   * compute them for unchanged pages.
   */
  variables(): { frame: DataMap; own: DataMap };
  /** As in `PageSpec`. */
  shows?: Resource[] | undefined;
  /** Those of its variables that are made from the contents of files. */
  sealedVariables: Sealed<PartlySealed> | undefined;
  slots: Record<string, Slot>;
  body: BodyRules | undefined;
  filters: NamedText[];
  bibliography: NamedText[];
  csl: NamedText | undefined;
  replace: Settings["replace"];
  /** Set where its links are to lack `.html`. `url` is the site's address. */
  cleanUrls?: { url: string | undefined };
};

/** The pages whose finished text it holds, as a feed does. */
export function carriedPages(page: PlannedPage): string[] {
  return Object.values(page.slots).flatMap((slot) => ("page" in slot ? [slot.page] : []));
}

export type NamedText = Attachment & { path: string };

export type PlannedText = {
  kind: "text";
  path: string;
  source: "";
  text: Sealed<string>;
};

/** `text` is a function, which a rebuild may skip, or a value derived from file contents. */
export function plannedText(path: string, text: Sealed<string> | (() => string)): PlannedText {
  return { kind: "text", path, source: "", text: typeof text === "function" ? derived(NOTHING, text) : text };
}

/** With `text`, that is packed in place of the file at `path`. */
export type ZipMember = { name: string; path: string; contents: Sealed<unknown>; text?: Sealed<string> };

/** A smaller copy of a picture. `severity` is that of the problem if it cannot be made. */
export type PlannedPicture = Size & {
  kind: "picture";
  path: string;
  source: string;
  contents: Sealed<unknown>;
  severity: "note" | "warning";
  /** WebP's, from 1 to 100. */
  quality?: number | undefined;
  /** Crop evenly from both sides, instead of keeping the start. */
  isCentred?: boolean | undefined;
};

/** Plain text, one of our files in `assets/site/`, or files from the `dist/` of an npm package. */
export type BundlePart = string | { own: string } | { library: string; files: string[] };

/** A script or stylesheet that is joined from its parts when it is written. */
export type Bundle = { kind: "bundle"; path: string; source: ""; parts: BundlePart[] };

export function bundleOf(name: string, parts: BundlePart[]): Bundle {
  return { kind: "bundle", path: `${OWN_FOLDER}/${name}`, source: "", parts };
}

export type Asset = PlannedText | PlannedPicture | Bundle;

export type Digest = { sha256: string; size: number };

/** A text that gives the checksums of other files in the site, and so is written after them. */
export type DigestText = {
  kind: "digests";
  path: string;
  source: "";
  text: Sealed<(digestOf: (path: string) => Digest) => string>;
};

/** A file of the search's index. Its seals cover all its inputs, so it holds even if the skeleton has changed. */
export type PlannedIndexFile = { kind: "index"; path: string; source: ""; lines: IndexLine[] };

/** An output that needs no pandoc. */
export type PlannedFile =
  | PlannedText
  | Asset
  | { kind: "copy"; path: string; source: string; contents: Sealed<unknown> }
  | DigestText
  | PlannedIndexFile
  | { kind: "zip"; path: string; source: string; members: ZipMember[] };

export type Output = PlannedPage | PlannedFile;

export const SLOT = Symbol("slot");

/** Marks a slot's place in metadata, in a way that no user value can imitate. */
export function slotNamed(name: string): DataMap {
  return { [SLOT]: name } as DataMap;
}
