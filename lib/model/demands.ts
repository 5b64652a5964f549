// The `check` rules that an owner can set for every resource: required fields, and the systems suffix in its name.

import { type Problem, warning } from "../core/problem.ts";
import { fieldsMeaning, fieldsNamed } from "../parse/code/header/field.ts";
import { MAIN_SYSTEMS } from "../parse/code/systems.ts";
import type { Resource } from "./types.ts";

const SHORT_NAMES: Record<string, string> = { Windows: "Win", Linux: "Lin" };

function requiredFindings({ main: { path }, fields, description, settings: { check } }: Resource): Problem[] {
  const mayBeEmpty = (check.mayBeEmpty ?? []).flatMap((key) => fieldsNamed(fields, key));
  return (check.required ?? []).flatMap((key) => {
    const named = fieldsNamed(fields, key);
    const isMet = named.some((field) => field.value !== "" || mayBeEmpty.includes(field));
    if (isMet || (/^description$/i.test(key) && description)) return [];
    const message = named[0] ? `"${key}" is empty; fill it in` : `the header has no "${key}"; add it`;
    return [warning("required-field", path, named[0]?.line ?? 1, message)];
  });
}

function suffixFindings({ main: { path }, fields, os, suffix, settings: { check } }: Resource): Problem[] {
  const [field] = fieldsMeaning(fields, "os");
  const systems = MAIN_SYSTEMS.filter((system) => os.includes(system));
  if (!check.suffix || suffix || !field || [0, MAIN_SYSTEMS.length].includes(systems.length)) return [];
  const wanted = systems.map((system) => SHORT_NAMES[system] ?? system).join(",");
  return [
    warning("missing-suffix", path, field.line, `the header says ${systems.join(", ")}; end the name in [${wanted}]`),
  ];
}

export function demandFindings(resource: Resource): Problem[] {
  return [...requiredFindings(resource), ...suffixFindings(resource)];
}
