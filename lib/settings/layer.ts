// Checks what one file or `--set` says, and makes its file paths relative to the source.

import type * as z from "zod/mini";
import { isRecord } from "../core/collections.ts";
import { isWebUrl, resolvePath } from "../core/paths.ts";
import { error, type Problem } from "../core/problem.ts";
import { suggest } from "../core/text.ts";
import { lineOfKey, parseYaml } from "../core/yaml.ts";
import { withoutPluses } from "./additions.ts";
import { withPlaces } from "./cards.ts";
import { type JsonSchema, schemaAt, schemaBelow } from "./json-schema.ts";
import { type Layer, FOLDER_KEYS, settingsSchema } from "./schema.ts";

export type Origin = {
  /** Named in messages. */
  path: string;
  /** Searched for line numbers. */
  text: string;
  /** Where relative file paths start. */
  folder: string;
  /** Whether site-wide settings are allowed. */
  siteWide: boolean;
};
export type CheckedLayer = { layer: Layer; problems: Problem[] };
/** `isOutside` is set where the setting names a file outside the source. */
type Fault = { keys: PropertyKey[]; message: string; isOutside?: boolean };

const FILE_KEYS = ["css", "js", "logo", "filters", "bibliography", "csl"] as const;
const KINDS: Record<string, string> = {
  string: "text; put it in quotes",
  boolean: "true or false",
  number: "a number",
  int: "a whole number",
  array: "a list",
  tuple: "a list of two",
};

/** Accepts common shorthand: an empty key is ignored, a single item is a list, and `yes` is true. */
function tidy(value: unknown, schema: JsonSchema | undefined): unknown {
  if (schema?.type === "array") return [value].flat().map((item) => tidy(item, schema.items));
  if (schema?.type === "boolean" && typeof value === "string") {
    return /^(true|yes|on|1)$/i.test(value) ? true : /^(false|no|off|0)$/i.test(value) ? false : value;
  }
  if (schema?.type !== "object" || !isRecord(value)) return value;
  const given = Object.entries(value).filter(([, each]) => each !== null);
  return Object.fromEntries(given.map(([key, each]) => [key, tidy(each, schemaBelow(schema, key))]));
}

function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  const name = issue.path.join(".");
  if (issue.code === "unrecognized_keys") {
    const known = Object.keys(schemaAt(issue.path)?.properties ?? {});
    return issue.keys.map((key) => ({
      keys: [...issue.path, key],
      message: `unknown setting "${[...issue.path, key].join(".")}"; ${suggest(key, known, name ? `use ${known.join(", ")}` : 'remove it, or move it under "variables" or, as front matter, under "page"')}`,
    }));
  }
  const expectation =
    issue.code === "invalid_type"
      ? `must be ${KINDS[issue.expected] ?? "a map of keys and values"}`
      : issue.code === "invalid_value"
        ? `must be one of ${issue.values.join(", ")}`
        : (issue.code === "too_big" || issue.code === "too_small") && issue.origin === "array"
          ? "has the wrong number of items"
          : issue.message;
  return [{ keys: issue.path, message: `"${name}" ${expectation}` }];
}

function rootFilePaths(layer: Layer, folder: string): Fault[] {
  const faults: Fault[] = [];
  for (const key of FILE_KEYS) {
    const root = (given: string): string[] => {
      if (isWebUrl(given) && ["css", "js", "logo"].includes(key)) return [given];
      const path = /^[a-z]+:/i.test(given) ? undefined : resolvePath(folder, given.replaceAll("\\", "/"));
      if (path) return [path];
      faults.push({
        keys: [key],
        message: `"${key}" names ${given}, which is outside the source; move the file into it`,
        isOutside: true,
      });
      return [];
    };
    const value = layer[key];
    if (value) Object.assign(layer, { [key]: Array.isArray(value) ? value.flatMap(root) : root(value)[0] });
  }
  return faults;
}

/** Keeps the valid keys and reports the others. */
export function validate(
  given: Record<string, unknown>,
  origin: Origin,
): { layer: Layer; faults: (Fault & { line: number | undefined })[] } {
  const { data, adding } = withoutPluses(given);
  const layer: Layer = adding.length > 0 ? { adding } : {};
  const faults: Fault[] = [];
  for (const [key, value] of Object.entries(data)) {
    if (value === null || key === "$schema") continue;
    const result = settingsSchema.safeParse({ [key]: tidy(value, schemaAt([key])) });
    if (!result.success) faults.push(...result.error.issues.flatMap(faultsOf));
    else if (origin.siteWide || FOLDER_KEYS.includes(key)) Object.assign(layer, result.data);
    else {
      const home = ["title", "description"].includes(key) ? "this folder's README" : "codeshelf.yaml";
      faults.push({ keys: [key], message: `"${key}" cannot be set here; move it to ${home}` });
    }
  }
  faults.push(...rootFilePaths(layer, origin.folder));
  if (layer.cards) layer.cards = withPlaces(layer.cards, origin.path, origin.text);
  const lineOf = (fault: Fault): number | undefined => (origin.text ? lineOfKey(origin.text, fault.keys) : undefined);
  return { layer, faults: faults.map((fault) => ({ ...fault, line: lineOf(fault) })) };
}

/** As `validate`, with each fault an error. */
export function checkLayer(given: Record<string, unknown>, origin: Origin): CheckedLayer {
  const { layer, faults } = validate(given, origin);
  return { layer, problems: faults.map(({ line, message }) => error("config", origin.path, line, message)) };
}

export function parseSettingsFile(origin: Origin): CheckedLayer {
  const parsed = parseYaml(origin.text);
  if ("fault" in parsed) return { layer: {}, problems: [error("config", origin.path, parsed.line, parsed.fault)] };
  const data = parsed.data ?? {};
  if (isRecord(data)) return checkLayer(data, origin);
  return {
    layer: {},
    problems: [error("config", origin.path, 1, "this is no map of settings; write lines of key: value")],
  };
}

/** The local files that settings name. */
export function filesNamedBy(layer: Layer): string[] {
  return FILE_KEYS.flatMap((key) => layer[key] ?? []).filter((path) => !isWebUrl(path));
}
