// The user's `replace` rules.

import type { Settings } from "../settings/schema.ts";

export function applyReplacements(text: string, rules: Settings["replace"], stage: "source" | "html"): string {
  return rules
    .filter((rule) => (rule.on ?? "source") === stage)
    .reduce((result, rule) => {
      const flags = rule.flags ?? "m";
      return result.replace(new RegExp(rule.pattern, flags.includes("g") ? flags : `${flags}g`), rule.with ?? "");
    }, text);
}
