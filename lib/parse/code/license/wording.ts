// The one list of licence wording: lines that are legal text, and so describe no script and no folder.

import { type Rule, ruleMatching } from "../../../core/rule.ts";

/** A line that matches one of these starts a paragraph that is legal text to its end. */
export const PARAGRAPH_OPENINGS: Rule[] = [
  {
    name: "a licence's title",
    pattern:
      /^\W*(?:the )?(?:(?:mit|isc|bsd|apache|gnu|mozilla|boost|zlib)\b.{0,40}licen[sc]e\b.{0,30}|unlicense\W*)$/i,
    examples: ["The MIT License (MIT)", "GNU GENERAL PUBLIC LICENSE", "The Unlicense"],
    counterexamples: ["Apache log viewer"],
  },
  {
    name: "a grant of permission",
    pattern:
      /^(?:permission (?:is (?:hereby )?granted|to use, copy)|anyone is free to copy|everyone is permitted)|is free (?:software(?! for| that| to| which)|and unencumbered)/i,
    examples: ["Permission is hereby granted, free of charge,", "Tide is free software; you can redistribute it"],
    counterexamples: ["Permission checker for shared folders", "Tide is free software for sailors"],
  },
  {
    name: "a sentence that names the terms",
    pattern:
      /^(?:(?:this|these|the|all|everything|use of this)\b.{0,40} (?:is|are) (?:(?:dual[- ])?licen[sc]ed|(?:released|distributed|published) (?:under|in|as|with|to|into)|(?:released|distributed)$|subject to|governed by|provided ["'“]?as)|(?:dual[- ])?(?:licen[sc]ed|released|distributed|published) (?:under|to the))/i,
    examples: ["This script is released under the GPL.", "Licensed to the Apache Software Foundation"],
    counterexamples: ["Lists the licensed desks", "The key is released after a second"],
  },
  {
    name: "a licence's condition",
    pattern:
      /^(?:the above copyright|unless required by|in jurisdictions that|(?:[\d.*-]+ )?(?:redistributions? (?:and use|of source|in binary)|neither the name|the origin of this|altered source|this notice may not))/i,
    examples: ["The above copyright notice and this", "2. Redistributions in binary form must reproduce"],
  },
  {
    name: "a disclaimer",
    pattern: /software is provided|is distributed in the hope/i,
    examples: ["THE SOFTWARE IS PROVIDED WITHOUT WARRANTY", "Tide is distributed in the hope that it will be useful,"],
  },
  {
    name: "a pointer to the licence",
    pattern:
      /^(?:you (?:should have received|may obtain a copy)|for more information, please refer to|for the full copyright|see (?:the )?(?:file )?["']?(?:licen[sc]e|copying))/i,
    examples: ["You should have received a copy of the", "See the file COPYING."],
  },
  {
    name: "the project that a file is part of",
    pattern: /^this file is part of/i,
    examples: ["This file is part of Tide."],
  },
];

/** Legal text that may stand right above a description. */
export const COPYRIGHT_LINES: Rule[] = [
  {
    name: "a copyright line",
    pattern: /^(?:copyright\b(?!\s*:)|\(c\)|©|all rights reserved|SPDX-FileCopyrightText)/i,
    examples: ["Copyright 2020 Ada", "(c) Ada", "All rights reserved."],
    counterexamples: ["Copyright: Ada", "Copyrighted songs are skipped"],
  },
];

/** These make a line legal text wherever in it they stand. */
export const LEGAL_PHRASES: Rule[] = [
  {
    name: "a copyright",
    pattern:
      /\bcopyright(?:ed)?\b ?(?:\(c\)|©|\d|by|:|info|notice|holder)|^copy(?:right|left)\b|©|\(c\) ?\d{4}|all rights reserved/i,
    examples: ["Tide, copyright 2020 Ada", "Tide (c) 2020"],
    counterexamples: ["Adds a copyright to each photo"],
  },
  {
    name: "under a licence",
    pattern: /\b(?:licen[sc]ed|released|distributed|published|available) under\b|\bunder the terms\b/i,
    examples: ["By Ada, released under the GPL"],
  },
  {
    name: "the public domain",
    pattern:
      /\b(?:is|in|into|to|as) (?:the )?public[ -]domain\b|(?:^\W*|\()public[ -]domain(?:\W*$|\))|\bdom[ií]nio p[uú]blico|\bdomaine public\b|\bgemeinfrei\b|\bwaiv(?:ing|ed) all\b/i,
    examples: ["This code is in the public domain.", "Public Domain", "Este programa es de dominio público."],
    counterexamples: ["Downloads public domain books"],
  },
  {
    name: "a licence's name",
    pattern:
      /\bpublic licen[sc]e|\blesser gpl|^(?:the )?(?:gnu|[al]?gpl|mit|bsd|apache|cc[ -]by)(?:[ -]?(?:v\d|\d|gpl|sa\b|nc\b|licen[sc]e)[\w .()+-]{0,12})?$|\b(?:mit|bsd|gpl\w*|apache|commons|artistic|this|same|accompanying|its) licen[sc]e/i,
    examples: ["GPLv3", "the GNU General Public License", "Ada, MIT License 2015"],
    counterexamples: ["Checks a driver's license", "Apache status"],
  },
  {
    name: "a licence's label",
    pattern:
      /^licen[sc]e(?:d\b| ?:)|^spdx-|\s@license\b|\blicen[sc]e (?:file|agreement|terms|document)|^the initial developer/i,
    examples: ["License: MIT", "SPDX-License-Identifier: MIT", "Read the license file first"],
    counterexamples: ["Licence checks come first."],
  },
  {
    name: "no warranty",
    pattern:
      /\b(?:no|any|without|implied|express)\b(?: \w+){0,3} warrant(?:y|ies)\b|\bwarrant(?:y|ies) of\b|\bown risk\b|\bmerchantability\b|\bliab(?:le|ility) for|["“]as[ -]is["”]/i,
    examples: ["Supplied without warranty of any kind.", "Use at your own risk"],
    counterexamples: ["Looks up a laptop's warranty"],
  },
  {
    name: "leave to copy",
    pattern:
      /\b(?:free to|may|can) (?:freely )?(?:use|copy|modify|redistribute|distribute)(?:,| and| it and| or)|^do what(?:ever)? |\bfree software/i,
    examples: ["Feel free to copy and change it", "Do whatever you like with it"],
    counterexamples: ["You can use it to sort photos"],
  },
  {
    name: "the Free Software Foundation's address",
    pattern: /\bfranklin st|\btemple place/i,
    examples: ["51 Franklin Street, Fifth Floor"],
  },
];

const ALL_WORDING = [...PARAGRAPH_OPENINGS, ...COPYRIGHT_LINES, ...LEGAL_PHRASES];
const LONGEST_LINE = 1000;
const SHORT_PARAGRAPH = 70;

/** Whether a line or a sentence, without its comment mark, is legal text. */
export function isLicenseWording(line: string): boolean {
  return ruleMatching(ALL_WORDING, line.trim().slice(0, LONGEST_LINE)) !== undefined;
}

/** Whether the lines that follow in the same paragraph are legal text too. */
export function opensLicenseParagraph(line: string): boolean {
  return ruleMatching(PARAGRAPH_OPENINGS, line) !== undefined;
}

export function isCopyrightLine(line: string): boolean {
  return ruleMatching(COPYRIGHT_LINES, line) !== undefined;
}

/** Whether a README's paragraph is nothing but legal text. A long one may name the licence in passing. */
export function isLicenseParagraph(text: string): boolean {
  const opening = text.slice(0, SHORT_PARAGRAPH);
  return opensLicenseParagraph(opening) || isCopyrightLine(opening) || (opening === text && isLicenseWording(text));
}
