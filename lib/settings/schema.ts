// Every setting, its type and its default. The JSON Schema for editors is made from this.

import * as z from "zod/mini";
import { isWebUrl } from "../core/paths.ts";
import type { DataMap } from "../core/yaml.ts";
import { cardsSchema, keysSchema, type PlacedCards, systemsSchema } from "./cards.ts";

/** Findings that `check.off` can silence. */
export const CHECKS = [
  "missing-header",
  "unknown-os",
  "os-mismatch",
  "needless-suffix",
  "missing-license",
  "broken-include",
  "broken-link",
  "picture",
  "broken-anchor",
  "link-case",
  "encoding",
  "left-out",
] as const;

function isRegExp(source: string, flags = ""): boolean {
  try {
    return Boolean(new RegExp(source, flags));
  } catch {
    return false;
  }
}

function checked(test: (value: string) => boolean, expected: string): z.ZodMiniString<string> {
  return z.string().check(z.refine(test, `must be ${expected}`));
}

const text = z.string();
const texts = z.array(text);
const flag = z.boolean();
const count = z.coerce.number().check(z.int("must be a whole number"), z.minimum(1, "must be 1 or more"));
const webUrl = checked(isWebUrl, "a full address that starts with http:// or https://");
const regExp = checked(isRegExp, "a valid regular expression");
const optional = z.optional;

/** Settings that a folder or a page may change for itself. */
const scoped = {
  language: checked((tag) => /^[a-z]{2,3}(-[a-z\d]+)*$/i.test(tag), "a language tag such as en or de-CH"),
  strings: z.record(text, text),
  template: text,
  variables: z.record(text, z.unknown()),
  css: texts,
  js: texts,
  inline: flag,
  head: text,
  foot: text,
  sort: text,
  pageSize: count,
  permalink: text,
  toc: flag,
  tocDepth: count,
  expand: flag,
  slides: flag,
  gallery: flag,
  imagePosts: flag,
  author: text,
  draft: flag,
  index: flag,
  oneCard: flag,
  systems: systemsSchema,
  searchCode: flag,
  markdown: checked(
    (dialect) => /^(gfm|commonmark(_x)?|markdown(_strict|_mmd|_phpextra)?)([+-][a-z_]+)*$/.test(dialect),
    "one of pandoc's Markdown dialects, such as gfm, markdown or commonmark_x+smart",
  ),
  rawHtml: z.enum(["github", "keep"]),
  formats: z.array(checked((format) => /^\.?[a-z\d]+$/i.test(format), "a file extension such as rst or org")),
  frontMatter: z.enum(["auto", "sidecar", "lines", "loose", "none"]),
  filters: texts,
  bibliography: texts,
  csl: text,
  replace: z.array(
    z.strictObject({
      pattern: regExp,
      with: optional(text),
      flags: optional(checked((flags) => isRegExp("", flags), "regular expression flags such as gi")),
      on: optional(z.enum(["source", "html"])),
    }),
  ),
  outputs: z.array(z.strictObject({ template: text, path: optional(text), everyCategory: optional(flag) })),
  check: z.partial(
    z.strictObject({
      required: texts,
      mayBeEmpty: texts,
      suffix: flag,
      patterns: z.record(text, regExp),
      allowed: z.record(text, texts),
      files: texts,
      json: texts,
      names: regExp,
      spelling: flag,
      executable: flag,
      unique: flag,
      newVersion: flag,
      off: z.array(z.enum(CHECKS)),
    }),
  ),
};

/** Settings for the site or a folder. In front matter, these words stay the page's own variables. */
const ofFolders = {
  page: z
    .record(text, z.unknown())
    .check(
      z.refine(
        (page) => Object.keys(page).every((key) => key === "author" || !Object.hasOwn(scoped, key)),
        "must hold no setting; move that one level up",
      ),
    ),
  snippets: flag,
  generatorKeys: flag,
  monthFolders: flag,
  folderTags: flag,
  tidyTitles: flag,
  macros: text,
  mediaPosts: flag,
  pictures: z.partial(
    z.strictObject({
      thumbnail: checked((size) => /^[1-9]\d{0,3}x[1-9]\d{0,3}$/.test(size), "a size such as 150x150"),
      large: count.check(z.maximum(16_000, "must be at most 16000")),
      quality: count.check(z.maximum(100, "must be at most 100")),
    }),
  ),
  metaTags: flag,
  pageData: checked((name) => /^[a-z_]\w*$/i.test(name), "a name for a JavaScript variable, such as meta"),
  commentsHeading: text,
  cards: cardsSchema,
  keys: keysSchema,
};

/** Settings that hold for the whole site. */
const global = {
  title: text,
  description: text,
  url: webUrl,
  logo: text,
  footer: text,
  menu: z.array(z.strictObject({ name: text, link: text })),
  repository: webUrl,
  branch: text,
  forge: z.enum(["github", "gitlab", "gitea", "forgejo"]),
  source: text,
  out: text,
  inPlace: flag,
  exclude: texts,
  include: texts,
  list: texts,
  unlist: texts,
  trust: z.enum(["all", "owner"]),
  trusted: texts,
  pandoc: text,
  timeout: z.coerce.number().check(z.positive("must be more than 0"), z.maximum(86400, "must be at most 86400")),
  staticAtRoot: flag,
  slugs: flag,
  fullCatalog: flag,
  sourcePages: flag,
  cleanUrls: flag,
  remoteImages: flag,
  facets: texts,
  synonyms: z.array(texts),
  readingOrders: z.record(text, texts),
  sync: z.array(z.strictObject({ template: text, path: optional(text) })),
  history: flag,
  people: z.record(text, texts),
  authorPages: flag,
  redirects: z.record(text, text),
  feedSize: count,
  gemini: flag,
  geminiUses: z.array(z.enum(["permalink", "afterPage"])),
  geminiUrl: checked(
    (url) => /^gemini:\/\/[^\s<>"/][^\s<>"]*$/i.test(url),
    "a full address that starts with gemini://",
  ),
  languages: z.record(
    text,
    z.partial(
      z.strictObject({
        extensions: texts,
        interpreters: texts,
        lineComments: z.array(checked(Boolean, "a comment mark such as #")),
        blockComments: z.array(z.tuple([checked(Boolean, "an opening mark"), checked(Boolean, "a closing mark")])),
        highlight: text,
      }),
    ),
  ),
  commands: z.partial(z.strictObject({ beforeBuild: texts, beforePage: texts, afterPage: texts, afterBuild: texts })),
};

export const SCOPED_KEYS = Object.keys(scoped);
export const FOLDER_KEYS = [...SCOPED_KEYS, ...Object.keys(ofFolders)];
/**
 * Other generators use these keys for an address or a list. In front matter they are settings only if true or false.
 */
export const SHARED_KEYS = ["slides", "gallery"];
export const settingsSchema = z.partial(z.strictObject({ ...global, ...scoped, ...ofFolders }));

/** What one file, or the command line, sets. */
export type Layer = Omit<z.infer<typeof settingsSchema>, "variables" | "page" | "cards"> & {
  cards?: PlacedCards;
  variables?: DataMap;
  page?: DataMap;
  /** `page` as the command line gives it. */
  forcedPage?: DataMap;
  /** The key path of each list that was written with `+`. */
  adding?: string[][];
};

export const DEFAULTS = {
  language: "en",
  strings: {},
  variables: {},
  css: [],
  js: [],
  inline: false,
  pageSize: 20,
  draft: false,
  index: true,
  searchCode: true,
  rawHtml: "github",
  formats: [],
  frontMatter: "auto",
  filters: [],
  bibliography: [],
  replace: [],
  check: {},
  inPlace: false,
  exclude: [],
  include: [],
  list: [],
  unlist: [],
  pandoc: "auto",
  timeout: 60,
  facets: [],
  feedSize: 20,
  languages: {},
  commands: {},
} satisfies Layer;

export type Settings = Layer & { [Key in keyof typeof DEFAULTS]: NonNullable<Layer[Key]> };
