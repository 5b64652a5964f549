// Reports broken links, images and anchors, with the line on which they were written.

import { match } from "ts-pattern";
import { memoize } from "../core/collections.ts";
import { decodePath } from "../core/paths.ts";
import { note, type Problem, warning } from "../core/problem.ts";
import { unsealed } from "../core/sealed.ts";
import { suggest } from "../core/text.ts";
import { isSecret, type LeftOut } from "../model/publication/reasons.ts";
import { type Reference, type Resolution, resolveReference, type Targets } from "../plan/link-targets.ts";
import type { PlannedPage } from "../plan/types.ts";
import { linesOfTargets } from "./link-lines.ts";
import { suffixOf } from "./links.ts";
import type { Facts } from "./page.ts";

type Checking = {
  targets: Targets;
  /** Undefined for an output that is no page. */
  anchorsOf(output: string): Set<string> | undefined;
  adviceOn(anchor: string, anchors: Set<string>): string;
};

// Anchors that browsers, our frame and our listings provide.
const ALWAYS_THERE = /^(?:top|readme|site\..*|(?:file\..*-)?L\d+(?:-L\d+)?)?$/;
/** Bounds how many anchors a build compares to suggest corrections. */
const MOST_COMPARISONS = 200_000;
const GUESSES = {
  root: "to start at the root",
  title: "as a page's title or name",
  permalink: "as a page's permalink",
};
const NOWHERE = "leads nowhere in the site; correct it or add the file";

/** If `missing` is set, the message is unfinished: `withCause` adds why that path is not in the site. */
export type LinkFault = Problem & { missing?: string | undefined };

function whyMissing(path: string, leftOut: LeftOut | undefined): string {
  if (!leftOut) return `leads to ${path}, which has no page; link a file in it, give it a README, or set "repository"`;
  if (leftOut.reason === "missing") return NOWHERE;
  return `leads to ${path}, which is left out, as ${leftOut.cause}; ${leftOut.remedy}, or remove the link`;
}

export function withCause({ missing, ...problem }: LinkFault, leftOut: LeftOut | undefined): Problem {
  if (missing === undefined) return problem;
  // A link to a secret is only a note, since leaving the file out was our guess.
  const severity = isSecret(leftOut?.reason) ? "note" : problem.severity;
  return { ...problem, severity, message: `${problem.message} ${whyMissing(missing, leftOut)}` };
}

function causeOf({ cause }: Resolution & { found: false }): string {
  return match(cause)
    .with("missing", () => NOWHERE)
    .with("outside", () => "leads outside the source; use a full address")
    .with("repository", () => 'leads to a page of the repository; set "repository", or use a full address')
    .with("ambiguous", () => "fits several pages; write [[path|label]]")
    .exhaustive();
}

function faultOf(
  page: PlannedPage,
  reference: Reference,
  checking: Checking,
): [code: string, message: string, missing?: string | undefined, isAdvice?: boolean] | undefined {
  const target = resolveReference(checking.targets, page.source, reference);
  const what =
    reference.kind === "wiki"
      ? `the link [[${reference.text}]]`
      : `the ${reference.kind === "file" ? "image or file" : "link"} "${reference.text}"`;
  if (!target.found)
    return target.path === undefined
      ? ["broken-link", `${what} ${causeOf(target)}`]
      : ["broken-link", what, target.path];
  if (target.spelling)
    return ["link-case", `${what} works only on a case-insensitive disk; the name is ${target.spelling}`];
  const lacking = anchorFault(page, reference, target, checking);
  if (lacking) return ["broken-anchor", `${what} ${lacking}`];
  if (!target.guess) return undefined;
  const message = `${what} is taken ${GUESSES[target.guess]}, so it works only in the site; write the file's path to mend that`;
  return ["broken-link", message, undefined, true];
}

function anchorFault(
  page: PlannedPage,
  reference: Reference,
  target: Resolution & { found: true },
  checking: Checking,
): string | undefined {
  const anchor = decodePath(/#(.*)/s.exec(suffixOf(reference, target.suffix))?.[1] ?? "");
  if (target.address || ALWAYS_THERE.test(anchor)) return undefined;
  const anchors = checking.anchorsOf(target.output ?? page.path);
  if (!anchors || anchors.has(anchor)) return undefined;
  return `names an anchor that its page lacks; ${checking.adviceOn(anchor, anchors)}`;
}

function checkedFacts({ body, document }: PlannedPage, facts: Facts): Facts {
  if (!body?.hasUncheckedText) return facts;
  const own = document ? unsealed(document.body) : "";
  return { references: (facts.references ?? []).filter(({ text }) => own.includes(text)) };
}

/** `facts` is by output path. */
export function linkFaults(pages: PlannedPage[], targets: Targets, facts: Map<string, Facts>): LinkFault[] {
  let comparisons = 0;
  const checking: Checking = {
    targets,
    anchorsOf: memoize((output: string) => (facts.has(output) ? new Set(facts.get(output)?.anchors) : undefined)),
    adviceOn: (anchor, anchors) =>
      suggest(anchor, (comparisons += anchors.size) > MOST_COMPARISONS ? [] : [...anchors], "check the heading"),
  };
  return pages.flatMap((page) => {
    const { references = [], notes = [] } = checkedFacts(page, facts.get(page.path) ?? {});
    const { document, source } = page;
    // A README in another format is read without being asked for, so its broken links are only notes.
    const report = targets.unasked.has(source) ? note : warning;
    const faults = references.flatMap((reference) => {
      const fault = document && faultOf(page, reference, checking);
      return fault ? [{ text: reference.text, fault }] : [];
    });
    const lines =
      document &&
      linesOfTargets(
        document,
        faults.map(({ text }) => text),
      );
    const broken = faults.flatMap(({ text, fault: [code, message, missing, isAdvice] }) =>
      (lines?.get(text) ?? [undefined]).map((line) => ({
        ...(isAdvice ? note : report)(code, source, line, message),
        missing,
      })),
    );
    return [...broken, ...notes.map((text) => report("pandoc", source, undefined, text))];
  });
}
