// A pattern that judges wording, with examples of what it is for. A test runs the examples of every table.

export type Rule = {
  name: string;
  pattern: RegExp;
  examples: string[];
  /** Near misses that the pattern must leave alone. */
  counterexamples?: string[];
};

/** The first rule of a table that matches the text. */
export function ruleMatching<Row extends Rule>(rules: readonly Row[], text: string): Row | undefined {
  return rules.find(({ pattern }) => pattern.test(text));
}
