// Sentences that send the reader elsewhere.

import type { Rule } from "../../../../core/rule.ts";

export const POINTERS: Rule[] = [
  {
    name: "an address",
    pattern: /^[<(]?(?:https?:\/\/|www\.)\S+(?:$| - see | https?:)/i,
    examples: ["https://example.org"],
  },
  {
    name: "where to read on",
    pattern:
      /^(?:also )?(?:see|cf\.?|refer to|visit|read more|read the \S+(?: file)? for|read this in|(?:learn )?more (?:info\w*|details|about|at)|(?:the )?latest version|for (?:more|further|details|usage|help|documentation))\b/i,
    examples: ["See the wiki"],
    counterexamples: ["Seeds the database"],
  },
  {
    name: "what it is based on",
    pattern:
      /^(?:(?:heavily|largely|loosely|originally|partly|mostly|code|(?:this (?:\w+ )?|script )(?:is|was)(?: \w+ly)?) )?(?:based (?:\w+ly )?(?:up)?on|based off|(?:a )?fork of|inspired by|(?:taken|adapted|derived|copied|borrowed|stolen|forked|ported|modified) (?:\w+ly )?from)\b/i,
    examples: ["Loosely based on a forum post"],
  },
  {
    name: "what it is based on, in other languages",
    pattern:
      /^(?:(?:est[ae]|ess[ea]|ce|cette|dieses?) (?:\S+ ){1,2}|funcionalidad |id[eé]i?[ae] )?(?:basad[oa] en|basead[oa] (?:em|n[oa])|bas[ée]e? sur|basiert auf|(?:sacad|tomad|adaptad)[oa] de|inspir(?:é|ad[oa]) )|^основан|^本脚本来自|^参考/i,
    examples: ["Esta macro está basada en otra", "Basiert auf einem Beitrag"],
  },
  {
    name: "where a part was taken from",
    pattern:
      /^(?:\S+ ){1,3}(?:taken|adapted|copied|borrowed) from <?http|\bfor your (?:own )?(?:environment|setup|needs)/i,
    examples: ["Main loop taken from https://example.org"],
  },
  {
    name: "where the idea came from",
    pattern:
      /^(?:the )?(?:idea|code|parts?|some|most)\b(?: \S+){0,4} (?:taken|borrowed|stolen|copied) from|\bmodified version of\b/i,
    examples: ["The idea was taken from a book"],
  },
  {
    name: "where to look for something",
    pattern:
      /^for (?:\S+ ){1,4}(?:go to|see|visit|read|check)\b|^all changes made in this file|^any changes to .* will be lost/i,
    examples: ["For the options see below"],
  },
  {
    name: "how to get help",
    pattern: /^(?:run|use|try|type) .{0,60}--?help\b/i,
    examples: ["Run it with --help for more"],
  },
  {
    name: "where the original is",
    pattern: /^the original |\b(?:available|found|hosted) (?:here|at|on)\b:?(?:$| <?http)/i,
    examples: ["A copy is available at https://example.org"],
  },
  {
    name: "a label before an address",
    pattern: /^(?:from|source|via|ref|references?|link|url|docs?|documentation|original|found at):? <?http/i,
    examples: ["Source https://example.org and others"],
  },
  {
    name: "words before an address",
    pattern: /^(?:[^\s:]+ ){0,3}[^\s:]+: <?https?:\S+$/i,
    examples: ["Home page: https://example.org"],
  },
];

/**
 * References to a source. They are ignored if the sentence reads like a description: `Downloads comics from https://…`.
 */
export const SOURCES: Rule[] = [
  {
    name: "where it came from",
    pattern: /^(?:\S+ ){1,7}(?:from|at|here|based on):? <?https?:\S+$|^(?:\w+ ){1,2}based on (?:\S+ ){1,3}\S+'s /i,
    examples: ["Snippet from https://example.org", "Code based on Bo Sample's script"],
  },
];
