// Licences by name: SPDX identifiers, and the ways in which people write them.

import { spdxExpression } from "./expression.ts";

const LONGEST_NAME = 200;

/** `GNU GPL v3 or later` gives `gpl-3.0-or-later`. */
function asIdentifier(name: string): string {
  return name
    .replace(
      /^(?:the|an?) |\s*\blicen[sc]e\b,?|\bversion |\(at your option\) |\s*(?:- |[(<])?https?:\S+|\s*\((?:MIT|[AL]?GPL)\)|\.$/gi,
      "",
    )
    .trim()
    .toLowerCase()
    .replace(/,?\s+/g, "-")
    .replace(/^gnu-/, "")
    .replace(/^(?:(a)ffero-|(l)esser-)?general-public/, "$1$2gpl")
    .replace(/^([al]?gpl|apache|mpl|epl)-?(?:v-?)?(?=\d)|-?v(?=\d)/, "$1-")
    .replace(/(?<=gpl-[\d.]+)(?:\+|-or-(?:any-)?(?:later|newer|higher)(?:-version)?)$/, "-or-later")
    .replace(/-(\d)(?=$|-or-later$|-only$)/, "-$1.0")
    .replace(/^cc0$/, "cc0-1.0")
    .replace(/^boost(?:-software)?(?:-1\.0)?$/, "bsl-1.0")
    .replace(/^(\d)-clause-bsd$/, "bsd-$1-clause");
}

/** `mit`, `MIT License`, `Apache 2.0` and `MIT OR Apache-2.0` name a licence; `BSD` and `GPL` do not. */
export function licenseNamed(name: string): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  return spdxExpression(name) ?? spdxExpression(asIdentifier(name));
}

/** A licence named on a line of its own, or in a sentence that grants it. */
export function declaredIn(text: string): string[] {
  const titles = [...text.matchAll(/^[^\w\n]{0,80}((?:the )?[\w. -]{3,20} licen[sc]e(?: \(MIT\))?)[^\w\n]{0,80}$/gim)];
  const grants = [
    ...text.matchAll(
      /(?<!not )\b(?:licen[sc]ed|released|distributed) under (?:the terms of )?([\w. -]{3,30}?)(?: licen[sc]e\b| [(<]https?:|\.?$)(?!.{0,200} or )/gim,
    ),
  ];
  return [...titles, ...grants].flatMap((match) => licenseNamed(match[1] ?? "") ?? []);
}

/** One for each `SPDX-License-Identifier` line: empty where it is no identifier. */
export function tagsIn(text: string): string[] {
  const tags = text.matchAll(/SPDX-License-Identifier:[ \t]{0,40}([\w.+:() -]{1,300})/gi);
  return [...tags].map(([, tag = ""]) => licenseNamed(tag.replace(/ --+$/, "").trim()) ?? "");
}
