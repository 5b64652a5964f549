// What READMEs, manual pages and manifests say about scripts. The model sees only this extract of their text.

import { lazily } from "../../../core/collections.ts";
import type { Finding } from "../../../core/fact.ts";
import { extensionOf, nameOf } from "../../../core/paths.ts";
import { unsealed } from "../../../core/sealed.ts";
import type { Document } from "../../prose/document.ts";
import { type MarkdownTree, parseMarkdown, treeOf } from "../../prose/markdown/mod.ts";
import { assignedCredits, type Credits } from "../credits/mod.ts";
import type { License } from "../license/mod.ts";
import { licenseInReadme } from "../license/readme.ts";
import { podSections } from "../pod.ts";
import { assignedIn } from "./assigned.ts";
import { readmeBlocksOf } from "./blocks.ts";
import { type Candidate, located } from "./candidate.ts";
import { describingText, pageLead } from "./lead.ts";
import { nameLineIn } from "./manual.ts";
import { type Mention, mentionsIn } from "./mentions.ts";
import { withoutName } from "./names.ts";
import { podIn } from "./pod.ts";

export type About = {
  /** Its description of its folder, or of the script with the same name. */
  lead?: Candidate;
  mentions?: Mention[];
  /** A manifest's authors and version. */
  credits?: Credits;
  /** Set if the credits are for the script with the same name, and not for the folder. */
  isSidecar?: true;
  /** The licence that a README names under a heading such as "License". */
  license?: Finding<License>;
};

const README = /^(?:read_?me(?:\.(?:md|markdown|mdown|mkd|txt|rst|adoc|asciidoc|org))?|_?index\.(?:md|markdown))$/i;
const MANIFEST = /^(?:(?:package|manifest|metadata|composer|plugin|info)\.json|(?:pyproject|cargo)\.toml)$/i;
// A file name at the start of a list item, heading or cell, or a link to a file that is not a page or picture.
const NAMES_A_FILE =
  /(?:^[ \t]{0,8}(?:[-*+|]|#{1,6}) ?[*`[]{0,3}|\]\((?!\w+:))[\w./-]{1,120}\.(?!md|html?|png|jpe?g|gif|svg|webp|pdf|com|org)[a-z]/m;
const TOP_KEY = /^(?: {1,4}|\t)"(description|version|authors?)":/gm;
const LONGEST_SIDECAR = 5000;
const DECLARED = /^ {0,8}:(?:summary|synopsis|description): (.*(?:\n {4,12}[^\s:].*){0,3})/m;
const CATALOGUE = /^(?:commands|scripts|tools|plugins|snippets|utilities|catalog(?:ue)?|list)\./i;

// Change logs and the like name scripts too, but do not describe them.
const HISTORY = /^(?:change[-_ ]?log|changes|history|news|releases?(?:[-_ ]?notes)?|to-?do|upgrading|roadmap)\.\w+$/i;

function leadOf(origin: Candidate["origin"], text: string | undefined, source: string): About {
  return text ? { lead: located({ origin, text }, source) } : {};
}

function inPage(tree: MarkdownTree, isReadme: boolean): About {
  const blocks = readmeBlocksOf(tree);
  const mentions = mentionsIn(blocks);
  const license = isReadme && licenseInReadme(blocks);
  return {
    ...(isReadme && leadOf("folder", pageLead(blocks), tree.text)),
    ...(license && { license }),
    ...(mentions.length > 0 && { mentions }),
  };
}

/** A small JSON file with two or more facts is the manifest of the script with the same name. */
function inSidecar(source: string, fileName: string): About {
  const keys = source.length < LONGEST_SIDECAR ? source.match(TOP_KEY) : undefined;
  if (!keys || keys.length < 2) return {};
  // Written as assignments, they are read as a script's own variables are.
  const credits = assignedCredits(source.replace(TOP_KEY, "$1 ="));
  return { ...leadOf("page", assignedIn({ source, fileName })[0]?.text, source), credits, isSidecar: true };
}

function inFile(path: string, read: () => string): About {
  const fileName = nameOf(path);
  const extension = extensionOf(path);
  if (README.test(fileName)) return inPage(parseMarkdown(read()), true);
  if (MANIFEST.test(fileName))
    return {
      ...leadOf("folder", assignedIn({ source: read(), fileName })[0]?.text, read()),
      credits: assignedCredits(read()),
    };
  if (extension === "json") return inSidecar(read(), fileName);
  if (/^(?:[1-8]|man)$/.test(extension)) return leadOf("manual", nameLineIn(read()), read());
  if (extension === "pod") return leadOf("manual", podIn(podSections(read()), fileName)[0]?.text, read());
  if (!/^(?:rst|adoc)$/.test(extension)) return {};
  const page = read().slice(0, 10_000);
  const declared = describingText(DECLARED.exec(page)?.[1] ?? "");
  return leadOf("page", declared || pageLead(readmeBlocksOf(parseMarkdown(page))), page);
}

function unlessEmpty(about: About): About | undefined {
  // Cloned, because V8's substrings would keep the whole text in memory.
  return (about.lead ?? about.mentions ?? about.credits ?? about.license) ? structuredClone(about) : undefined;
}

/** For a file that is not a page. `read` is called only for the few names that can describe a script. */
export function aboutInFile(path: string, read: () => string): About | undefined {
  return HISTORY.test(nameOf(path)) ? undefined : unlessEmpty(inFile(path, lazily(read)));
}

/** Converts line numbers in the body to line numbers in the file. */
function withFileLines({ lead, mentions, license }: About, { bodyLine, format }: Document): About {
  // The lines of a converted page are not those of its file.
  const moved = <Each extends { line?: number }>(each: Each): Each => ({
    ...each,
    line: bodyLine + (format === "converted" ? 0 : (each.line ?? 1) - 1),
  });
  return {
    ...(lead && { lead: moved(lead) }),
    ...(mentions && { mentions: mentions.map(moved) }),
    ...(license && { license: moved(license) }),
  };
}

export function aboutInPage(document: Document): About | undefined {
  const name = nameOf(document.path);
  const tree = unsealed(treeOf(document.body));
  const mayMention = README.test(name) || CATALOGUE.test(name) || NAMES_A_FILE.test(tree.text);
  if (!mayMention || HISTORY.test(name)) return undefined;
  return unlessEmpty(withFileLines(inPage(tree, README.test(name)), document));
}

/** A page's description of the script with the same name. */
export function describedByPage(
  { description, outline }: Pick<Document, "description" | "outline">,
  fileName: string,
): Candidate | undefined {
  const title = outline.heading?.text ?? "";
  const named = [title, outline.summary].find((text) => withoutName(fileName, text) !== text);
  // A summary may be truncated, so only its complete sentences count.
  const summary = outline.summary.replace(/(?<=[.!?]) [^.!?]*…$/, "");
  const text = description ?? describingText(withoutName(fileName, named === title ? title : summary));
  return text ? { origin: named && /\(\d\)|^name$/i.test(title) ? "manual" : "page", text } : undefined;
}
