// Expands the pages that are Liquid. Every build does so anew, and the later stages see only the result.

import { folderOf } from "../../../core/paths.ts";
import { error, note, type Problem, problemsOf, type TimeLimit, warning } from "../../../core/problem.ts";
import { unsealed } from "../../../core/sealed.ts";
import { lineOfKey } from "../../../core/yaml.ts";
import { descriptionOf, titleOf } from "../../../model/page.ts";
import { modelOf } from "../../../model/site.ts";
import { aboutInPage } from "../../../parse/code/description/about.ts";
import { type Document, type DocumentSource, parseDocument, parseInFormat } from "../../../parse/prose/document.ts";
import type { Entry } from "../../../parse/entry.ts";
import { HTML_SETTINGS, withEachText, withExpandedSettings } from "../front-matter.ts";
import { htmlOf, markdownOf, type RenderedPart, withStandIns } from "../place-values.ts";
import { type LiquidRenderer, liquidRenderer, type LiquidSurroundings } from "./render.ts";
import { valuesOf } from "../values.ts";
import type { SiteInput } from "../../../plan/mod.ts";
import { includerOf, type Sources } from "./includes.ts";

export type Expanding = Sources & { limit: TimeLimit };

type Written = Entry & { document: Document };

/** A page may show another's title, which may itself hold a tag. Each round resolves one such level. */
const MOST_ROUNDS = 8;

/** The entry with its expanded text. Messages still point into the file as written, and its settings stay as vetted. */
function rewritten(entry: Written, change: Pick<DocumentSource, "data" | "body">): Written {
  const { source, written, layer } = entry.document;
  const changed = { ...unsealed(source), ...change };
  const { document } = written ? parseInFormat(changed, written.format) : parseDocument(changed);
  const about = entry.about && aboutInPage(document);
  return {
    ...entry,
    ...(entry.about && { about }),
    document: { ...document, source, layer: withExpandedSettings(layer, document.layer) },
  };
}

/** The page with its tags stripped, which is what other pages see in the first round. */
function withoutTags(entry: Written): Written {
  const { data, body } = unsealed(entry.document.source);
  const bare = (text: string): string => text.replace(/\{[{%][^{}]*[%}]\}/g, "");
  return rewritten(entry, { data: withEachText(entry.document, data, bare), body: bare(body) });
}

function joined({ written, format }: Document, parts: RenderedPart[]): string {
  if (written) return written.format.withValues(withStandIns(parts));
  return format === "html" ? htmlOf(parts) : markdownOf(parts);
}

/** `head` and `foot` are not sanitised, so they may not include other files, which may be untrusted. */
function includeNothing(): never {
  throw new Error("no file can be included here; put its HTML into a template");
}

function expandedPage(
  entry: Written,
  render: LiquidRenderer,
  around: LiquidSurroundings,
  problems: Problem[],
): Written {
  const { path, document } = entry;
  const { data, head, body } = unsealed(document.source);
  const piecesOf = (text: string, line: number): RenderedPart[] => {
    const rendered = render({ path, text, line }, around);
    problems.push(...rendered.problems);
    return rendered.pieces ?? [];
  };
  const plain = (pieces: RenderedPart[]): string => pieces.map((piece) => piece.text).join("");
  const expanded = (text: string, key: string): string => {
    const line = lineOfKey(head, [key]);
    if (key === "title" || key === "description") return plain(piecesOf(text, line));
    const isHtml = HTML_SETTINGS.some((each) => each === key);
    const { pieces, problems: faults } = render(
      { path, text, line },
      isHtml ? { ...around, include: includeNothing } : around,
    );
    if (pieces && faults.length === 0) return isHtml ? htmlOf(pieces) : plain(pieces);
    // The braces may be meant for another program, such as a script's own templates.
    problems.push(note("expand", path, line, `"${key}" stays as it is written: ${faults[0]?.message}`));
    return text;
  };
  return rewritten(entry, {
    data: withEachText(document, data, expanded),
    body: joined(document, piecesOf(body, document.bodyLine)),
  });
}

function isSameToOthers({ document }: Written, { document: before }: Written): boolean {
  const seen = (each: Document): string =>
    JSON.stringify([titleOf(each), descriptionOf(each), each.extra, each.tags, each.image, each.slug, each.layer]);
  return seen(document) === seen(before);
}

function inRounds(input: SiteInput, pages: Written[], expanding: Expanding): { entries: Entry[]; problems: Problem[] } {
  const render = liquidRenderer();
  const include = includerOf(input, expanding);
  const latest = new Map(pages.map((page) => [page.path, withoutTags(page)]));
  const entries = (): Entry[] => input.entries.map((entry) => latest.get(entry.path) ?? entry);
  for (let round = 1; ; round++) {
    const siteValues = valuesOf(modelOf({ ...input, entries: entries() }).site, input);
    const problems: Problem[] = [];
    const unsettled: Written[] = [];
    for (const page of pages) {
      const values = siteValues.ofPage(page.path);
      if (!values) continue;
      const next = expanding.limit(page.path, "Liquid", () =>
        expandedPage(page, render, { ...values, include }, problems),
      );
      if (!isSameToOthers(next, latest.get(page.path) ?? page)) unsettled.push(page);
      latest.set(page.path, next);
    }
    if (unsettled.length > 0 && round < MOST_ROUNDS) continue;
    const message =
      'the title, the first paragraph or a value is made from itself; mend that, or give the page a "title" and a "description"';
    const circles = unsettled.map(({ path, document }) => error("expand", path, document.bodyLine, message));
    return { entries: entries(), problems: [...problems, ...circles] };
  }
}

/** If the user's templates read a variable `expand`, that key in front matter is theirs and not our setting. */
function isOwnKey({ theme, cascade }: SiteInput, { document }: Written): boolean {
  const texts = [...theme.overrides.values()].flatMap((files) => [...files.values()].map(({ text }) => text));
  return !cascade.at(folderOf(document.path)).expand && texts.some((text) => /[$({.]\s?expand\s?[$)}/]/.test(text));
}

export function expandPages(
  input: SiteInput,
  wanted: Entry[],
  expanding: Expanding,
): { input: SiteInput; problems: Problem[] } {
  const skipped: Problem[] = [];
  const pages = (wanted as Written[]).filter((page) => {
    const { path, format } = page.document;
    if (isOwnKey(input, page)) {
      const message =
        'your templates read "expand", so here it does not turn Liquid on; set it in _folder.yaml for that';
      skipped.push(note("expand", path, undefined, message));
    } else if (format === "converted") {
      const message =
        'only Markdown, HTML and Gemtext are expanded, so the tags stay; set "expand: false" for this page';
      skipped.push(warning("expand", path, undefined, message));
    } else return true;
    return false;
  });
  try {
    const { entries, problems } = inRounds(input, pages, expanding);
    return { input: { ...input, entries }, problems: [...skipped, ...problems] };
  } catch (thrown) {
    return { input, problems: problemsOf(thrown) };
  }
}
