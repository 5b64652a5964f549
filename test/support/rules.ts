// Runs the examples in a table of rules.

import { ruleMatching } from "../../lib/core/rule.ts";

/** Each rule must be the first to match one of its examples, or the rules above it make it needless. */
export function checkRules(t, rules) {
  for (const rule of rules) {
    const { name, pattern, examples, counterexamples = [] } = rule;
    const wrong = [
      ...examples.filter((text) => !pattern.test(text)),
      ...counterexamples.filter((text) => pattern.test(text)),
    ];
    const isNeeded = examples.some((text) => ruleMatching(rules, text) === rule);
    t.same({ wrong, isNeeded }, { wrong: [], isNeeded: true }, name);
  }
}
