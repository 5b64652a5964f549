// The settings as JSON Schema: for editors, and for telling which keys a place accepts.

import * as z from "zod/mini";
import { settingsSchema } from "./schema.ts";

export type JsonSchema = {
  type?: string;
  properties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  items?: JsonSchema;
};

let schema: JsonSchema | undefined;

function settingsJsonSchema(): JsonSchema {
  return (schema ??= z.toJSONSchema(settingsSchema, { target: "draft-7" }) as JsonSchema);
}

export function schemaBelow(parent: JsonSchema | undefined, key: PropertyKey): JsonSchema | undefined {
  if (typeof key === "number") return parent?.items;
  const other = parent?.additionalProperties;
  return parent?.properties?.[String(key)] ?? (typeof other === "object" ? other : undefined);
}

export function schemaAt(keys: readonly PropertyKey[]): JsonSchema | undefined {
  return keys.reduce<JsonSchema | undefined>(schemaBelow, settingsJsonSchema());
}

/**
 * The schema for editors, as lenient as the settings reader: a list of one string may be that string, and a list's key
 * may end in `+`.
 */
export function editorSchema(): object {
  const lenient = (_: string, value: JsonSchema): unknown => {
    if (value.type === "array" && value.items?.type === "string") return { ...value, type: ["array", "string"] };
    const lists = Object.entries(value.properties ?? {}).flatMap(([key, { type }]) => (type === "array" ? key : []));
    return lists.length > 0 ? { ...value, patternProperties: { [`^(${lists.join("|")})\\+$`]: {} } } : value;
  };
  return { title: "codeshelf settings", ...(JSON.parse(JSON.stringify(settingsJsonSchema()), lenient) as object) };
}
