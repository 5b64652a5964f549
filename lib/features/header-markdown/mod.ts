// A long header field that is written in Markdown, such as ReaPack's `@about`, opens the text of its script's page.

import { derived, sealedText, together } from "../../core/sealed.ts";
import type { DataMap } from "../../core/yaml.ts";
import { type Document, parseDocument } from "../../parse/prose/document.ts";
import { cardOf } from "../../plan/cards/card.ts";
import type { Context, PageSpec } from "../../plan/context.ts";
import { type Planned, withPages } from "../../plan/planned.ts";
import type { Feature } from "../feature.ts";
import { isInMarkdown, markdownOf, repeatsTitle } from "./text.ts";

function openingWith(markdown: string, path: string, readme: Document | undefined): Document {
  if (!readme) return parseDocument({ path, format: "markdown", data: {}, head: "", body: markdown }).document;
  return { ...readme, body: derived(together([sealedText(markdown), readme.body]), (parts) => parts.join("\n\n")) };
}

function page(context: Context, spec: PageSpec, plan: (spec: PageSpec) => Planned): Planned {
  const { resource, document } = spec;
  const written = resource?.fields.filter(isInMarkdown) ?? [];
  // A README in another format cannot be joined with Markdown.
  if (!resource || written.length === 0 || (document && document.format !== "markdown")) return plan(spec);
  const planned = plan({
    ...spec,
    document: openingWith(markdownOf(written, resource.title), resource.main.path, document),
    takesInFiles: true,
    own(view) {
      const own = spec.own?.(view);
      const fields = resource.fields.filter(
        (field) => !written.includes(field) && !repeatsTitle(field.value, resource.title),
      );
      const { manual } = cardOf(context, { ...resource, fields }, view, "page");
      return { ...own, card: { ...(own?.["card"] as DataMap), manual } };
    },
  });
  // A header counts as code, so its links and formulas get no warnings.
  return withPages(planned, (each) => ({
    ...each,
    document,
    body: each.body && { ...each.body, hasUncheckedText: true },
  }));
}

export const headerMarkdown: Feature = { name: "header-markdown", page };
