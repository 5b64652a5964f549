import t from "tap";
import { ruleMatching } from "../../../lib/core/rule.ts";
import { checkRules } from "../../support/rules.ts";

const rules = [
  { name: "greeting", pattern: /^hello/i, examples: ["Hello there"], counterexamples: ["Says hello"] },
  { name: "any hello", pattern: /hello/i, examples: ["Says hello"] },
];

t.test("the first rule that matches decides", async (t) => {
  t.equal(ruleMatching(rules, "Hello").name, "greeting");
  t.equal(ruleMatching(rules, "Goodbye"), undefined);
  checkRules(t, rules);
});
