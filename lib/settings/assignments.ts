// `--set variables.size=3` becomes `{ variables: { size: "3" } }`.

import { refuse } from "../core/problem.ts";
import { parseYaml } from "../core/yaml.ts";
import { merge } from "./cascade.ts";
import { schemaAt } from "./json-schema.ts";

function parseAssignment(assignment: string): object {
  const [, key, text = ""] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
  if (!key) refuse("usage", "", `--set ${assignment} has no value; write --set KEY=VALUE`);
  const keys = key.split(".");
  const structured = schemaAt(keys)?.type !== "string" && /^(?:[[{]|(?:true|false)$)/.test(text);
  const parsed = structured ? parseYaml(text) : { data: text };
  if ("fault" in parsed) refuse("usage", "", `--set ${key}: ${parsed.fault}`);
  return keys.reduceRight<unknown>((value, each) => ({ [each]: value }), parsed.data) as object;
}

export function parseAssignments(assignments: string[]): Record<string, unknown> {
  return assignments.map(parseAssignment).reduce<Record<string, unknown>>(merge, {});
}
