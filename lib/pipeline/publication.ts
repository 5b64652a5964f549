// Applies the decision to publish to a parsed tree, so that no later stage sees what is left out.

import { memoize } from "../core/collections.ts";
import { note, type Problem, refuse, warning } from "../core/problem.ts";
import { picturePosts } from "../model/pictures.ts";
import { type ContentFacts, parsedFacts } from "../model/publication/facts.ts";
import { decide, type Reasons, type WhyLeftOut } from "../model/publication/mod.ts";
import { isSecret, type LeftOut, notPublished, type Reason } from "../model/publication/reasons.ts";
import { waitingAmong } from "../model/publication/waiting.ts";
import type { Entry } from "../parse/entry.ts";
import { factsAbout } from "../read/file-facts.ts";
import type { Tree } from "./read-tree.ts";

export type Publication = {
  /** Those that are published. */
  entries: Entry[];
  /** The paths of the others. */
  withheld: Set<string>;
  whyLeftOut: WhyLeftOut;
  /** The files that are published only because drafts are included. */
  waiting: Map<string, LeftOut>;
  problems: Problem[];
};

export type Deciding = {
  /** Publish drafts and future posts too. */
  drafts?: boolean | undefined;
  /** The listed files that have no entry, each with the reason. */
  unparsed?: Map<string, Reason>;
  /** Scripts and filters that the settings attach to pages. They are not content themselves. */
  attachments?: Set<string>;
};

function now(): number {
  const epoch = process.env["SOURCE_DATE_EPOCH"];
  if (!epoch) return Date.now();
  return /^\d+$/.test(epoch)
    ? Number(epoch) * 1000
    : refuse("usage", "", `SOURCE_DATE_EPOCH is "${epoch}"; set it to whole seconds since 1970`);
}

/** Only surprises are reported: a symlink to a draft, for example, but not the draft itself. */
function problemsWith(path: string, leftOut: LeftOut | undefined, isLink: boolean): Problem[] {
  if (!leftOut) return [];
  if (isLink) return [note("symlink", path, undefined, `not published, as ${leftOut.cause}`)];
  if (leftOut.reason === "lfs-pointer") return [warning("checkout", path, undefined, notPublished(leftOut))];
  return isSecret(leftOut.reason) ? [note("secret", path, undefined, notPublished(leftOut))] : [];
}

function deadLinkWarning(path: string, leftOut: LeftOut | undefined): Problem {
  const cause = leftOut?.cause ?? "it is a link to a folder with nothing to publish";
  return warning("symlink", path, undefined, `not published, as ${cause}; replace it with a copy, or exclude it`);
}

/** The site's own settings may name any file, but a Git LFS pointer is not the real file. */
export function withoutPointers(named: string[], whyLeftOut: WhyLeftOut): { files: string[]; problems: Problem[] } {
  const pointers = named.filter((path) => whyLeftOut(path)?.reason === "lfs-pointer");
  return {
    files: named.filter((path) => !pointers.includes(path)),
    problems: pointers.flatMap((path) => problemsWith(path, whyLeftOut(path), false)),
  };
}

export function publicationOf(tree: Tree, entries: Entry[], { drafts, unparsed, attachments }: Deciding): Publication {
  const { cascade, rules, factSources } = tree;
  // A posted picture and a stand-in README have a second, later entry, which holds the document and wins here.
  const parsed = new Map([...entries, ...picturePosts(entries, cascade, [])].map((entry) => [entry.path, entry]));
  const known = (path: string): ContentFacts | undefined => {
    const [entry, fault] = [parsed.get(path), unparsed?.get(path)];
    return entry ? parsedFacts(entry, attachments?.has(path) ?? false) : fault && { fault };
  };
  // If the README in `.github/` is reached through a symlink, both ends count as listed.
  const shown = new Set(
    entries.flatMap(({ path, introduces, linksTo }) => (introduces === undefined ? path : [path, linksTo ?? path])),
  );
  const sources = { ...factSources, listed: new Set([...factSources.listed, ...shown]), known };
  const factsOf = memoize((path: string) => factsAbout(path, sources));
  const waits = waitingAmong([...parsed.keys()].map(factsOf), cascade, now());
  const whyLeftOut = memoize((path: string) => decide(factsOf(path), rules, drafts ? undefined : waits));
  const waiting = new Map<string, LeftOut>();
  for (const path of drafts ? parsed.keys() : []) {
    const found = decide(factsOf(path), rules, waits);
    if (found && !whyLeftOut(path)) waiting.set(path, found);
  }
  const withheld = new Set([...parsed.keys()].filter((path) => whyLeftOut(path)));
  const problems = [...new Set([...withheld, ...tree.links.keys()])].flatMap((path) =>
    problemsWith(path, whyLeftOut(path), tree.links.has(path)),
  );
  for (const path of tree.deadLinks) if (!shown.has(path)) problems.push(deadLinkWarning(path, whyLeftOut(path)));
  return { entries: entries.filter(({ path }) => !withheld.has(path)), withheld, whyLeftOut, waiting, problems };
}

export function reasonsFor(paths: Iterable<string>, whyLeftOut: WhyLeftOut): Reasons {
  const asked = [...paths].map((path) => [path, whyLeftOut(path)] as const);
  return new Map(asked.flatMap(([path, reason]) => (reason ? [[path, reason]] : [])));
}
