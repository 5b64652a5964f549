// From pandoc's output to the final file: the text finished, the slots filled.

import { decodeXML } from "entities/decode";
import { match } from "ts-pattern";
import { encodePath, folderOf, relativeLink } from "../core/paths.ts";
import type { TimeLimit } from "../core/problem.ts";
import { unsealed } from "../core/sealed.ts";
import { escapeHtml } from "../core/text.ts";
import { escapeFor, SLOT_MARK } from "../pandoc/literal.ts";
import { bodyMarkOf, isMarkup } from "../pandoc/page-call.ts";
import { applyReplacements } from "../parse/prose/replace.ts";
import { type Reference, resolveReference, type Targets } from "../plan/link-targets.ts";
import type { PlannedPage, Slot } from "../plan/types.ts";
import type { Highlighter } from "./blocks.ts";
import { type Body, finishBody } from "./body.ts";
import { BODY_END, BODY_START, bodyIn, embeddedBody } from "./embed.ts";
import type { FinishHooks, TextTools } from "./hooks.ts";
import { type Rewriter, suffixOf } from "./links.ts";
import { listingOf, symbolListOf } from "./listing.ts";

/** What only rendering reveals of a page. It is cached, so that links are checked without rendering again. */
export type Facts = { references?: Reference[]; anchors?: string[]; notes?: string[] };

export type Supplies = {
  rewriterFor(page: PlannedPage): Rewriter;
  /** `path` is the file to name if it takes too long. */
  highlighterFor(path: string): Highlighter;
  limit: TimeLimit;
  /** For each of the page's `usedSlots`, the text that it is filled from: a source, another page, a script. */
  texts: Map<Slot, string>;
};

/** The slots whose marks are in the rendered page, and those that only pass a source to a feature. */
export function usedSlots({ slots }: PlannedPage, rendered: string): Slot[] {
  const placed = [...rendered.matchAll(SLOT_MARK)].flatMap(([, name = ""]) => slots[name] ?? []);
  return [...placed, ...Object.values(slots).filter(({ kind }) => kind === "source")];
}

export function siteRewriter(targets: Targets, { path, body }: PlannedPage): Rewriter {
  return (reference) => {
    const target = resolveReference(targets, body?.source ?? "", reference);
    if (!target.found) return undefined;
    const { output, address } = target;
    if (address) return address;
    const link =
      output === undefined ? "" : body?.base ? body.base + encodePath(output) : relativeLink(folderOf(path), output);
    return link + suffixOf(reference, target.suffix);
  };
}

/** Escapes `</script`, which would end the element. Inside a string, `\x3c` means the same. */
function inlined(script: string): string {
  return script.replace(/<(?=\/?script)/gi, "\\x3c");
}

function fillSlot(slot: Slot, body: Body | undefined, supplies: Supplies): string {
  const text = supplies.texts.get(slot) ?? "";
  return match(slot)
    .with({ kind: "toc" }, ({ depth }) => body?.toc(depth) ?? "")
    .with({ kind: "heading" }, () => body?.heading ?? "")
    .with({ kind: "verbatim" }, ({ html }) => html)
    .with({ kind: "bundle" }, () => inlined(text))
    .with({ kind: "listing" }, (listing) => listingOf(text, listing, supplies.highlighterFor(listing.path)))
    .with({ kind: "symbols" }, (symbols) => symbolListOf(text, symbols))
    .with({ kind: "source" }, () => "")
    .with({ kind: "content" }, ({ page, base }) => embeddedBody(text, page, base))
    .with({ kind: "converted" }, ({ convert }) => unsealed(convert)(bodyIn(text)))
    .with({ kind: "text" }, () => text)
    .exhaustive();
}

/** Slots hold HTML, which must be escaped in any other format, such as a feed. */
function escapeSlot({ escaping }: PlannedPage, html: string): string {
  if (escaping === "html") return html;
  // eslint-disable-next-line no-control-regex -- XML forbids these
  return escapeHtml(escapeFor(escaping, html).replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, ""));
}

function finishText(html: string, tools: TextTools, features: FinishHooks[]): Body {
  const { page, rules, rewrite, highlighterFor } = tools;
  const usual = (text: string): Body =>
    finishBody(text, rules, rewrite, highlighterFor(page.source), (root) => {
      for (const feature of features) feature.finishTree?.(root, text);
    });
  const wrapped = features.reduceRight<typeof usual>(
    (finish, { finishText: hook }) => (hook ? (text) => hook(text, tools, finish) : finish),
    usual,
  );
  return wrapped(html);
}

export function finishPage(
  page: PlannedPage,
  rendered: string,
  supplies: Supplies,
  features: FinishHooks[],
): { text: string; facts: Facts } {
  const references = new Map<string, Reference>();
  const rewrite = supplies.rewriterFor(page);
  const recording: Rewriter = (reference) => {
    references.set(`${reference.kind} ${reference.text}`, reference);
    return rewrite(reference);
  };
  const parts = rendered.split(`<!--${bodyMarkOf(page)}-->`);
  // The even parts come from the template, the odd ones are the page's own text.
  const body =
    page.body && parts[1] !== undefined
      ? finishText(parts[1], { ...supplies, page, rules: page.body, rewrite: recording }, features)
      : undefined;
  const filled = parts.map((part, at) => {
    if (at % 2 === 1) return BODY_START + (body?.html ?? "") + BODY_END;
    return part.replace(SLOT_MARK, (_, name: string) => {
      const slot = page.slots[name];
      return slot ? escapeSlot(page, fillSlot(slot, body, supplies)) : "";
    });
  });
  const whole = features.reduce(
    (text, feature) => feature.finishFile?.(text, page) ?? text,
    filled.join("") + (rendered.endsWith("\n") ? "" : "\n"),
  );
  const frameAnchors = parts.flatMap((part, at) =>
    at % 2 === 0 ? [...part.matchAll(/ id="(?!site\.)([^"]+)"/g)].map(([, id = ""]) => id) : [],
  );
  const anchors = [...frameAnchors, ...(body?.anchors ?? [])];
  const notes = body?.notes ?? [];
  return {
    text:
      page.escaping === "html"
        ? applyReplacements({ path: page.source || page.path, text: whole }, page.replace, "html", supplies.limit)
        : isMarkup(page)
          ? whole
          : decodeXML(whole),
    facts: {
      ...(references.size > 0 && { references: [...references.values()] }),
      ...(anchors.length > 0 && { anchors }),
      ...(notes.length > 0 && { notes }),
    },
  };
}
