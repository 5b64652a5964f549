// Recognises a licence by its identifier or its own wording. In any doubt the answer is unknown.

import spdxDeprecated from "spdx-license-ids/deprecated.json" with { type: "json" };
import spdxIds from "spdx-license-ids/index.json" with { type: "json" };
import { distinct } from "../core/collections.ts";

export type License = {
  /** An SPDX identifier or expression. */
  id: string | undefined;
  holders: string[];
  /** Whether the text speaks of a licence or a copyright at all. */
  mentioned: boolean;
};

const IDS = new Map([...spdxIds, ...spdxDeprecated].map((id) => [id.toLowerCase(), id]));

type Recogniser = (words: string) => string | false;

function allOf(id: string, ...phrases: string[]): Recogniser {
  return (words) => phrases.every((phrase) => words.includes(phrase)) && id;
}

const bsd: Recogniser = (words) => {
  if (!words.includes("redistribution and use in source and binary forms")) return false;
  if (words.includes("all advertising materials")) return "BSD-4-Clause";
  if (!words.includes("redistributions in binary form must reproduce")) return false;
  return words.includes("endorse or promote") ? "BSD-3-Clause" : "BSD-2-Clause";
};

const gnu: Recogniser = (words) => {
  const notice =
    /gnu (lesser |library |affero )?general public license (?:as published by the free software foundation )?(?:either )?version ([23])( 1)?\b(.{0,60})/.exec(
      words,
    );
  if (!notice) return false;
  const [, kind = "", major, minor, after = ""] = notice;
  const family = kind.startsWith("a") ? "AGPL" : kind ? "LGPL" : "GPL";
  // The full text does not say whether later versions apply; only a notice does.
  const reach = after.includes("any later version")
    ? "-or-later"
    : words.includes("terms and conditions")
      ? ""
      : "-only";
  return IDS.get(`${family}-${major}.${minor ? 1 : 0}${reach}`.toLowerCase()) ?? false;
};

const mit: Recogniser = (words) => {
  const grant = "permission is hereby granted free of charge to any person obtaining a copy of this software";
  const changed = /used for good not evil|commons clause|non ?commercial|(?:may|shall) not be (?:used|sold)/.test(
    words,
  );
  const whole =
    words.includes(grant) && words.includes("without restriction") && words.includes("the above copyright notice");
  return whole && !changed && "MIT";
};

const RECOGNISERS: Recogniser[] = [
  mit,
  bsd,
  allOf("ISC", "distribute this software for any purpose with or without fee is hereby granted provided that"),
  allOf("0BSD", "for any purpose with or without fee is hereby granted the software is provided"),
  allOf("Apache-2.0", "apache license version 2 0"),
  allOf("Unlicense", "free and unencumbered software released into the public domain"),
  allOf(
    "Zlib",
    "the origin of this software must not be misrepresented",
    "altered source versions must be plainly marked",
  ),
  allOf("BSL-1.0", "boost software license version 1 0"),
  allOf("CC0-1.0", "cc0 1 0 universal"),
  allOf("WTFPL", "do what the fuck you want to public license"),
  // The MPL names the GNU licences in its own text.
  (words) => (/mozilla public license (?:version|v) 2 0/.test(words) ? "MPL-2.0" : gnu(words)),
];

/** `mit`, `MIT License`, `Apache 2.0` and `MIT OR Apache-2.0` name a licence; `BSD` and `GPL` do not. */
function licenseNamed(name: string): string | undefined {
  const plain = name.replace(/^the |\s*\blicen[sc]e\b,?|\bversion |\s*\(?https?:\S+|\s*\(MIT\)|\.$/gi, "").trim();
  const single = plain
    .toLowerCase()
    .replace(/\s+/g, "-")
    .replace(/-?v(?=\d)/, "-")
    .replace(/-(\d)$/, "-$1.0");
  if (IDS.has(single)) return IDS.get(single);
  const terms = name
    .replace(/ WITH [\w.-]+|[()]/g, "")
    .trim()
    .split(/ (?:AND|OR) /);
  return terms.every((term) => IDS.has(term.replace(/\+$/, "").toLowerCase()) || /^LicenseRef-[\w.-]+$/.test(term))
    ? name.trim()
    : undefined;
}

/** A licence named on a line of its own, or in a sentence that grants it. */
function declaredIn(text: string): string[] {
  const titles = [...text.matchAll(/^[^\w\n]*((?:the )?[\w. -]{3,20} licen[sc]e(?: \(MIT\))?)[^\w\n]*$/gim)];
  const grants = [
    ...text.matchAll(
      /(?<!not )\b(?:licen[sc]ed|released|distributed) under (?:the terms of )?([\w. -]{3,30}?)(?: licen[sc]e\b|\.?$)(?!.* or )/gim,
    ),
  ];
  return [...titles, ...grants].flatMap((match) => licenseNamed(match[1] ?? "") ?? []);
}

function holdersIn(text: string): string[] {
  const notices = text.matchAll(
    /^[^\w\n(©]*(?:copyright:?[ \t]*(?:\(c\)|©|(?=\d{4}))|SPDX-FileCopyrightText:|©|\(c\)(?= \d{4}))(.{1,200})$/gim,
  );
  const names = [...notices].map((match) =>
    (match[1] ?? "")
      .replace(/^(?:[\s,–-]|\d{4}|\d\d\b|present\b|by\b)+|\.?\s*all rights reserved.*|,? \d{4}(?:-\d+)?\.?\s*$/gi, "")
      .replace(/[\s*#|;]+$/, ""),
  );
  return distinct(names.filter((name) => /\p{L}/u.test(name) && !/^[<[{]|Free Software Foundation/.test(name)));
}

/** `field` is the value of the header's own licence field. */
export function readLicense(text: string, field?: string): License {
  const mentioned = /licen[sc]e|copyright|©|public domain|permission|warrant|all rights/i.test(text);
  if (!mentioned) return { id: undefined, holders: [], mentioned };
  const tag = /SPDX-License-Identifier:[ \t]*([\w.+() -]+)/i.exec(text)?.[1];
  const words = text.toLowerCase().replace(/[^a-z\d]+/g, " ");
  const worded = RECOGNISERS.flatMap((recognise) => recognise(words) || []);
  const altered =
    worded.length === 0 && words.includes("permission is hereby granted") && words.includes("the above copyright");
  const found = worded.length > 0 || altered ? worded : declaredIn(text);
  const named = field === undefined ? undefined : licenseNamed(field);
  const candidates = distinct([...found.filter((id) => !named || !id.startsWith(named)), ...(named ? [named] : [])]);
  const id = tag ? licenseNamed(tag.trim()) : candidates.length === 1 ? candidates[0] : undefined;
  return { id, holders: holdersIn(text), mentioned };
}

export function isLicenseFile(name: string): boolean {
  return /^(?:(?:un)?licen[sc]es?|copying)(?:\.(?:txt|md))?$/i.test(name);
}
