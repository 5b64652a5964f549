// TOML between two `+++` lines, as Hugo and Zola write it.

import { parse, TomlDate, TomlError } from "smol-toml";
import { isRecord, mapValues } from "../../../core/collections.ts";
import { messageOf } from "../../../core/problem.ts";
import { type Data, type DataMap, exceedsLimits } from "../../../core/yaml.ts";
import type { FormReader } from "./form.ts";
import { readAssignments } from "./lines.ts";

/** As in YAML here, numbers and dates are text. */
function asData(value: unknown): Data {
  if (value instanceof TomlDate) return value.toISOString().replace(".000", "");
  if (Array.isArray(value)) return value.map(asData);
  if (isRecord(value)) return mapValues(value, asData);
  return typeof value === "boolean" ? value : String(value);
}

/** Zola keeps tags in a table of their own. */
function withTaxonomies(data: DataMap): DataMap {
  const { taxonomies } = data;
  return isRecord(taxonomies) ? { ...(taxonomies as DataMap), ...data } : data;
}

/** These values as typed: as a number `1.10` would lose its zero, and as a date 30 February would roll over. */
function asTyped(toml: string): DataMap {
  const flat = Object.entries(readAssignments(toml.split(/^[ \t]*\[|"""|'''/m, 1)[0] ?? ""));
  return Object.fromEntries(
    flat.filter(([, value]) => typeof value === "string" && /^\d+(?:\.\d+|-\d\d-\d\d)$/.test(value)),
  );
}

export const readToml: FormReader = (text) => {
  const [whole, toml = ""] = /^\+\+\+[ \t]*\n([^]*?)^\+\+\+[ \t]*$\n?/my.exec(text) ?? [];
  if (!whole) return undefined;
  try {
    const parsed = parse(toml, { integersAsBigInt: "asNeeded" });
    const fault = exceedsLimits(parsed);
    if (fault) return { fault, line: 1 };
    return { data: withTaxonomies({ ...(asData(parsed) as DataMap), ...asTyped(toml) }), length: whole.length };
  } catch (thrown) {
    // Lines such as `title = Hello` are not valid TOML, but their meaning is clear.
    const cause = messageOf(thrown).split("\n", 1)[0]?.replace("Invalid TOML document: ", "");
    const line = (thrown instanceof TomlError ? thrown.line : 0) + 1;
    const doubt = { fault: `invalid TOML (${cause}), so only its plain "key = value" lines are read`, line };
    const lines = (toml.split(/^\[/m, 1)[0] ?? "").replace(/(= ?(?:true|false)) +#.*/g, "$1");
    return { data: readAssignments(lines), length: whole.length, doubt };
  }
};
