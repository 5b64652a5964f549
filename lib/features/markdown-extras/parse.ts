// Rewrites a page's text before the model is made, so that its title and summary hold none of the extra markup.

import { folderOf } from "../../core/paths.ts";
import { type Problem, warning } from "../../core/problem.ts";
import { sealedText, unsealed } from "../../core/sealed.ts";
import type { Entry } from "../../parse/entry.ts";
import { readDialect } from "../../parse/prose/dialect.ts";
import { type Edit, edited, maskAllCode, parseMarkdown, treeOf } from "../../parse/prose/markdown/mod.ts";
import { outlineOf } from "../../parse/prose/outline.ts";
import type { Cascade } from "../../settings/cascade.ts";
import { abbreviationEdits } from "./abbreviations.ts";
import { attributeListEdits } from "./attribute-lists.ts";
import { withCommentsMarked } from "./comments.ts";
import { definitionsIn, macrosIn, paddedMathEdits, withMacros } from "./math.ts";

/** `prose` is `text` with its code blanked. */
type Extension = (text: string, prose: string) => Edit[];

const EXTENSIONS: Record<string, Extension> = {
  abbreviations: abbreviationEdits,
  attribute_lists: attributeListEdits,
  // This must come before `padded_math`: of two overlapping edits, only the first is applied.
  math_macros: (_text, prose) => definitionsIn(prose),
  padded_math: paddedMathEdits,
};

/** pandoc refuses an extension that it does not know. */
export function withoutOwnExtensions(dialect: string): string {
  return dialect.replace(/[+-](\w+)/g, (whole, name: string) => (Object.hasOwn(EXTENSIONS, name) ? "" : whole));
}

export function withExtras(entry: Entry, cascade: Cascade): Entry {
  const { document, path } = entry;
  if (document?.format !== "markdown" || document.written) return entry;
  const inherited = cascade.at(folderOf(path));
  const dialect = cascade.overrides.markdown ?? document.layer.markdown ?? inherited.markdown ?? "";
  const { switches } = readDialect(dialect);
  const used = Object.entries(EXTENSIONS).filter(([name]) => switches.get(name));
  if (used.length === 0 && !inherited.macros && !inherited.commentsHeading) return entry;

  const written = unsealed(document.body);
  const prose = maskAllCode(unsealed(treeOf(document.body)));
  const plain = edited(
    written,
    used.flatMap(([, editsOf]) => editsOf(written, prose)),
  );
  const { commentsHeading } = inherited;
  const { text, post, count } = commentsHeading
    ? withCommentsMarked(plain, commentsHeading)
    : { text: plain, post: plain };
  const own = switches.get("math_macros") ? definitionsIn(prose).flatMap(({ macros }) => [...macros]) : [];
  const body = withMacros(text, new Map([...(macrosIn(inherited.macros ?? "") ?? []), ...own]));
  if (body === written) return entry;
  const extra = count ? { ...document.extra, commentCount: count } : document.extra;
  return {
    ...entry,
    document: { ...document, body: sealedText(body), outline: outlineOf(parseMarkdown(post)), extra },
  };
}

export function macroProblems({ site, folders }: Cascade): Problem[] {
  const message = '"macros" is not used, as it holds more than definitions; write each as \\newcommand{\\name}{...}';
  return [["", site] as const, ...folders]
    .filter(([, { macros }]) => macros !== undefined && !macrosIn(macros))
    .map(([folder]) => warning("config", folder, undefined, message));
}
