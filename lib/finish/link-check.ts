// Reports broken links, images and anchors, with the line on which they were written.

import { match } from "ts-pattern";
import { decodePath } from "../core/paths.ts";
import { type Problem, warning } from "../core/problem.ts";
import { unsealed } from "../core/sealed.ts";
import { escapeRegExp, lineAt, suggest } from "../core/text.ts";
import type { Document } from "../parse/document.ts";
import { maskCode } from "../parse/markdown.ts";
import { type Reference, resolveReference, type Targets } from "../plan/link-targets.ts";
import type { PlannedPage } from "../plan/types.ts";
import { suffixOf } from "./links.ts";
import { outsideCells } from "./notebook.ts";
import type { Facts } from "./page.ts";

// Anchors that browsers, our frame and our listings provide.
const ALWAYS_THERE = /^(?:top|readme|site\..*|(?:file\..*-)?L\d+(?:-L\d+)?)?$/;

/** pandoc keeps no positions, so the link is looked for in the source. */
function linesOf({ source, bodyLine, format }: Document, { text }: Reference): (number | undefined)[] {
  if (format === "converted") return [undefined];
  const { body } = unsealed(source);
  const prose = maskCode(body).replace(/`[^`\n]+`/g, (code) => " ".repeat(code.length));
  const spellings = [text, decodePath(text), text.replaceAll("&", "&amp;")].map(escapeRegExp).join("|");
  const found = [
    ...prose.matchAll(
      new RegExp(`(?<=\\]\\(\\s?<?|\\]: *<?|=["']?|\\[\\[)(?:${spellings})(?=[\\s)>"'|\\]\\\\]|$)`, "g"),
    ),
  ];
  const offsets = found.length > 0 ? found.map(({ index }) => index) : [Math.max(0, prose.indexOf(text.slice(-12)))];
  return offsets.map((offset) => bodyLine + lineAt(body, offset) - 1);
}

function faultOf(
  page: PlannedPage,
  reference: Reference,
  targets: Targets,
  facts: Map<string, Facts>,
): [code: string, message: string] | undefined {
  const target = resolveReference(targets, page.source, reference);
  const what =
    reference.kind === "wiki"
      ? `the link [[${reference.text}]]`
      : `the ${reference.kind === "file" ? "image or file" : "link"} "${reference.text}"`;
  if (!target.found) {
    const cause = match(target.cause)
      .with("missing", () => "leads nowhere in the site; correct it or add the file")
      .with("outside", () => "leads outside the source; use a full address")
      .with("withheld", () => "leads to a draft or a future post; publish that or remove the link")
      .with("ambiguous", () => "fits several pages; write [[path|label]]")
      .exhaustive();
    return ["broken-link", `${what} ${cause}`];
  }
  if (target.spelling)
    return ["link-case", `${what} works only on a case-insensitive disk; the name is ${target.spelling}`];
  const anchor = decodePath(/#(.*)/s.exec(suffixOf(reference, target.suffix))?.[1] ?? "");
  const known = facts.get(target.output ?? page.path);
  if (!known || ALWAYS_THERE.test(anchor) || known.anchors?.includes(anchor)) return undefined;
  return [
    "broken-anchor",
    `${what} names an anchor that its page lacks; ${suggest(anchor, known.anchors ?? [], "check the heading")}`,
  ];
}

/** `facts` is by output path. */
export function linkProblems(pages: PlannedPage[], targets: Targets, facts: Map<string, Facts>): Problem[] {
  return pages.flatMap((page) => {
    const { references = [], notes = [] } = outsideCells(page, facts.get(page.path) ?? {});
    const broken = references.flatMap((reference) => {
      const fault = faultOf(page, reference, targets, facts);
      return fault && page.document
        ? linesOf(page.document, reference).map((line) => warning(fault[0], page.source, line, fault[1]))
        : [];
    });
    return [...broken, ...notes.map((note) => warning("pandoc", page.source, undefined, note))];
  });
}
