// The licence that a README gives its folder.

import type { Finding } from "../../../core/fact.ts";
import { type ReadmeBlock, wordsIn } from "../description/blocks.ts";
import { combined } from "./combine.ts";
import { LICENSE_WORD } from "./grants.ts";
import { type License, readLicense } from "./mod.ts";

const NAMES_LICENSE = new RegExp(`(?<![a-z])(?:${LICENSE_WORD})(?![a-z])`, "i");
/** As in `License & Credits`, but not in `Check licence counts`. */
const HEADING = new RegExp(
  `^\\P{L}*(?:\\p{L}+ (?:&|/|\\p{L}{1,3}) )?(?:${LICENSE_WORD})(?:\\P{L}*$| (?:&|/|\\p{L}{1,3}) \\p{L}+$| information| terms)`,
  "iu",
);
/** Outside a section on the licence, a sentence may be about just one script. */
const ABOUT_ALL =
  /(?:^|[.,] )(?:this (?:project|repo\w*|collection|work)|(?:all|these|the) (?:(?:of )?(?:the|my|these) )?(?:scripts|macros|plugins|files|code)|everything)\b[^.]{0,60}\b(?:is|are) (?:\w+ ){1,3}under\b/i;
const LABEL_FOR_ALL = /\blicen[sc]e (?:for|of) (?:all|the|these) (?:\w+ )?(?:scripts|files|macros|plugins|code):/i;
const MOST_BLOCKS = 6;

function sectionText(blocks: ReadmeBlock[], heading: number): string {
  const below = blocks.slice(heading + 1, heading + 1 + MOST_BLOCKS);
  const end = below.findIndex(({ kind }) => kind === "heading");
  const texts = below.slice(0, end === -1 ? undefined : end).map(({ text }) => wordsIn(text));
  return `License: ${texts.join("\n\n")}`;
}

/** Nothing if the README names different licences in different places, since each is then for a part. */
export function licenseInReadme(blocks: ReadmeBlock[]): Finding<License> | undefined {
  const found = blocks.flatMap(({ kind, text, line }, at) => {
    if (!NAMES_LICENSE.test(text) && !text.includes("under")) return [];
    // A licence's address is often more exact than the link's text.
    const words = wordsIn(text.replace(/<a href="https?:\/\/opensource\.org\/licenses\/([\w.-]+)">[^<>]*<\/a>/, "$1"));
    const labelled = words.split(LABEL_FOR_ALL)[1];
    const said =
      kind === "heading"
        ? HEADING.test(words) && sectionText(blocks, at)
        : labelled
          ? `License:${labelled}`
          : ABOUT_ALL.test(words) && words;
    const value = said ? readLicense(said) : undefined;
    return value?.id
      ? [
          {
            value,
            line: blocks[kind === "heading" ? at + 1 : at]?.line ?? line,
            rule: "what a README says of the licence",
          },
        ]
      : [];
  });
  const id = combined(found.flatMap(({ value }) => value.id ?? []));
  return found.find(({ value }) => value.id === id);
}
