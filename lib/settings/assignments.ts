// `--set variables.size=3` becomes `{ variables: { size: "3" } }`.

import { refuse } from "../core/problem.ts";
import { parseYaml } from "../core/yaml.ts";
import { appended, listAddedTo } from "./additions.ts";
import { merge } from "./cascade.ts";
import { schemaAt } from "./json-schema.ts";

function isAddition(keys: string[]): boolean {
  return listAddedTo(keys.at(-1) ?? "", schemaAt(keys.slice(0, -1))) !== undefined;
}

function parseAssignment(assignment: string): object {
  const [, key, text = ""] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
  if (!key) refuse("usage", "", `--set ${assignment} has no value; write --set KEY=VALUE`);
  const keys = key.split(".");
  // An author may be "[bot]", so `author` is parsed as YAML only if it is a map, or a list with several items or maps.
  const structured =
    key === "author"
      ? /^\{.*\}$|^\[(?=.*[{,"]).*\]$/s.test(text)
      : schemaAt(keys)?.type !== "string" && /^(?:[[{]|(?:true|false)$)/.test(text);
  const parsed = structured ? parseYaml(text) : { data: text };
  if ("fault" in parsed) refuse("usage", "", `--set ${key}: ${parsed.fault}`);
  const data = isAddition(keys) ? [parsed.data].flat() : parsed.data;
  return keys.reduceRight<unknown>((value, each) => ({ [each]: value }), data) as object;
}

export function parseAssignments(assignments: string[]): Record<string, unknown> {
  return assignments.reduce<Record<string, unknown>>((given, assignment) => {
    const keys = assignment.replace(/=.*/s, "").split(".");
    const next = parseAssignment(assignment);
    return merge(given, isAddition(keys) ? (appended(given, next, keys) as object) : next);
  }, {});
}
