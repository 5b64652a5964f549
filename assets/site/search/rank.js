// From a query to its results: the items that hold all of it, best first, and then the near misses.

import { WHOLE_TITLE } from "../../../lib/search/format.js";
import { findingsOf } from "./findings.js";
import { literalOf } from "./literals.js";
import { readQuery } from "./query.js";
import { lookUp } from "./shards.js";

const MOST_NEAR_MISSES = 40;
/** A near miss needs this share of the best score, or one common word would bring in half the site. */
const LEAST_SHARE = 0.3;

/** @param {Pick<SearchAnswer, "findings" | "literals">} answer @param {number} item @returns {string[]} As typed. */
export function missingIn({ findings, literals }, item) {
  return [
    ...literals.filter(({ pieces }) => !pieces.has(item)).map(({ text }) => text),
    ...findings
      .filter(({ word, held }) => !held[item] && !word.isOptional && !word.isLiteral)
      .map(({ word }) => word.text),
  ];
}

/** @param {SearchIndex} index @param {string} query @returns {Promise<SearchAnswer>} */
export async function answerTo(index, query) {
  const all = [...index.items.keys()];
  const { name, words, literals: asked } = readQuery(query, index.language);
  if (words.length === 0) {
    const items = query.trim() === "" ? all : [];
    return { items, whole: items.length, findings: [], literals: [], terms: [], starts: [], patterns: [] };
  }
  const title = name + WHOLE_TITLE;
  const [findings, named] = await Promise.all([
    findingsOf(index, words),
    lookUp(index, ["heads"], [title], (term) => Number(term === title)),
  ]);
  const scores = Float32Array.from(index.items, ({ boost }, item) => {
    const sum = findings.reduce((total, finding) => total + (finding.scores[item] ?? 0), 0);
    return boost * (named.heads[item] ? sum * 2 : sum);
  });
  /** @param {number} a @param {number} b */
  const byScore = (a, b) => (scores[b] ?? 0) - (scores[a] ?? 0);
  const literals = await Promise.all(
    asked.map(({ text, words }) =>
      literalOf(
        index,
        text,
        findings.filter(({ word }) => words.includes(word)),
        byScore,
      ),
    ),
  );
  /** @param {number} item */
  const literalsIn = (item) => literals.filter(({ pieces }) => pieces.has(item)).length;
  const needed = findings.filter(({ word }) => !word.isOptional);
  const plain = needed.filter(({ word }) => !word.isLiteral);
  /** @param {number} item */
  const isWhole = (item) => plain.every(({ held }) => held[item]) && literalsIn(item) === literals.length;

  const found = all.filter((item) => needed.some(({ held }) => held[item]) || literalsIn(item) > 0).sort(byScore);
  const whole = found.filter(isWhole);
  const least = (scores[found[0] ?? 0] ?? 0) * LEAST_SHARE;
  const near = found
    .filter((item) => !isWhole(item) && ((scores[item] ?? 0) >= least || literalsIn(item) > 0))
    .sort((a, b) => literalsIn(b) - literalsIn(a));
  return {
    items: [...whole, ...near.slice(0, MOST_NEAR_MISSES)],
    whole: whole.length,
    findings,
    literals,
    terms: [...new Set(findings.flatMap(({ terms }) => terms))],
    starts: needed.flatMap(({ word }) => [word.term, ...word.parts]),
    patterns: literals.map(({ pattern }) => pattern),
  };
}
