// The part of a planned page that comes from a README or a written page.

import { ownValue } from "../core/collections.ts";
import { extensionOf, isWebUrl } from "../core/paths.ts";
import { error, type Problem, warning } from "../core/problem.ts";
import { derived, sealedText } from "../core/sealed.ts";
import type { DataMap } from "../core/yaml.ts";
import { extensionTest } from "../parse/prose/dialect.ts";
import type { Document } from "../parse/prose/document.ts";
import { fenceFor } from "../parse/prose/escape-markdown.ts";
import { type MarkdownTree, preparedForPandoc, treeOf } from "../parse/prose/markdown/mod.ts";
import type { Settings } from "../settings/schema.ts";
import { type Context, type Linker, linkerBelow } from "./context.ts";
import { resolveReference } from "./link-targets.ts";
import type { Planned } from "./planned.ts";
import { type NamedText, type PlannedPage, slotNamed } from "./types.ts";
import { PANDOC_KEYS, VARIABLES } from "./variable-names.ts";

type TextPart = Pick<PlannedPage, "markdown" | "dialect" | "body" | "filters" | "bibliography" | "csl" | "slots"> &
  Planned & {
    variables(link: Linker): DataMap;
  };

const ALERTS = ["note", "tip", "important", "warning", "caution"];

export const NO_TEXT: TextPart = {
  markdown: sealedText(""),
  dialect: "gfm",
  body: undefined,
  filters: [],
  bibliography: [],
  csl: undefined,
  slots: {},
  variables: () => ({}),
};

export function dialectOf(document: Document, settings: Settings): string {
  if (document.format === "converted") return "markdown-smart";
  // GitHub's dialect has no citations.
  return settings.markdown ?? (settings.bibliography.length > 0 ? "markdown" : "gfm");
}

function markdownOf(tree: MarkdownTree, { format }: Document, dialect: string): string {
  const body = tree.text;
  if (format !== "html")
    return `${dialect.startsWith("gfm") ? preparedForPandoc(tree, extensionTest(dialect)) : body}\n`;
  const fence = fenceFor(body);
  return `${fence}{=html}\n${body}\n${fence}\n`;
}

/** `image` is a web address, or an output path. */
function imageOf(context: Context, { image, path }: Document): Planned & { image?: string | undefined } {
  if (image === undefined || isWebUrl(image)) return { image };
  const target = resolveReference(context.targets, path, { kind: "file", text: image });
  if (target.found && target.output) return { image: target.output };
  const message = `the front matter's image "${image}" does not exist; correct the path`;
  return { problems: [warning("broken-link", path, undefined, message)] };
}

function filterProblems({ filters }: Settings): Problem[] {
  const message =
    "only Lua filters can run, as the bundled pandoc starts no programs; use a .lua filter or commands.beforePage";
  return filters.filter((path) => extensionOf(path) !== "lua").map((path) => error("config", path, undefined, message));
}

function extraVariables({ extra }: Document): DataMap {
  return Object.fromEntries(Object.entries(extra).filter(([key]) => !VARIABLES.has(key) && !PANDOC_KEYS.has(key)));
}

export function textPart(
  context: Context,
  document: Document,
  settings: Settings,
  { title, base, image: given }: { title: string; base: string | undefined; image: string | undefined },
): TextPart {
  const attached = (path: string): NamedText[] => {
    const attachment = context.theme.attachments.get(path);
    return attachment ? [{ ...attachment, path }] : [];
  };
  const { heading, long } = document.outline;
  const repeatsTitle =
    heading !== undefined && [title, `${title}:`].some((each) => each.toLowerCase() === heading.text.toLowerCase());
  const hasToc = settings.toc ?? long;
  const strings = context.strings(settings);
  const dialect = dialectOf(document, settings);
  const { image = given, problems = [] } = imageOf(context, document);
  return {
    problems: [...filterProblems(settings), ...problems],
    markdown: derived(treeOf(document.body), (tree) => markdownOf(tree, document, dialect)),
    dialect,
    body: {
      source: document.path,
      keepHtml: settings.rawHtml === "keep" || document.format === "html",
      keepClasses: dialect !== "gfm" || settings.filters.length > 0,
      titleLevel: repeatsTitle ? heading.level : undefined,
      alerts: context.shared(strings, "alerts", () =>
        Object.fromEntries(ALERTS.map((name) => [name, ownValue(strings, name) ?? name])),
      ),
      base,
    },
    filters: settings.filters.flatMap(attached),
    bibliography: settings.bibliography.flatMap(attached),
    csl: settings.csl === undefined ? undefined : attached(settings.csl)[0],
    slots: {
      ...(hasToc && { toc: { kind: "toc", depth: settings.tocDepth } }),
      ...(repeatsTitle && { heading: { kind: "heading" } }),
    },
    variables: (link) => ({
      ...extraVariables(document),
      lead: document.description,
      image: image && (isWebUrl(image) ? image : (context.url ? linkerBelow(context.url) : link).to(image)),
      toc: hasToc ? slotNamed("toc") : undefined,
      heading: repeatsTitle && heading.hasMarkup ? slotNamed("heading") : undefined,
    }),
  };
}
