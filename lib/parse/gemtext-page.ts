// A Gemtext file as a page. The website gets it as Markdown, and a capsule as it is written.

import { derived, sealedText } from "../core/sealed.ts";
import { type DocumentSource, parseDocument } from "./prose/document.ts";
import { gemtextAsMarkdown } from "./gemtext.ts";

export function parseGemtext(source: DocumentSource): ReturnType<typeof parseDocument> {
  const parsed = parseDocument({ ...source, body: gemtextAsMarkdown(source.body) });
  const gemtext = sealedText(source.body);
  return { ...parsed, document: { ...parsed.document, gemtext, source: derived(gemtext, () => source) } };
}
