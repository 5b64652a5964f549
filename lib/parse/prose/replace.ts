// The user's `replace` rules.

import type { TimeLimit } from "../../core/problem.ts";
import type { Settings } from "../../settings/schema.ts";

export function applyReplacements(
  { path, text }: { path: string; text: string },
  rules: Settings["replace"],
  stage: "source" | "html",
  limit: TimeLimit,
): string {
  return rules
    .filter((rule) => (rule.on ?? "source") === stage)
    .reduce((result, rule) => {
      const flags = rule.flags ?? "m";
      const pattern = new RegExp(rule.pattern, flags.includes("g") ? flags : `${flags}g`);
      return limit(path, `the "replace" pattern ${rule.pattern}`, () => result.replace(pattern, rule.with ?? ""));
    }, text);
}
