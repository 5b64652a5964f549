// The systems that a resource runs on, where anything says so.

import { ownValue } from "../core/collections.ts";
import { type Field, fieldsMeaning } from "../parse/code/header/field.ts";
import { inUsualOrder, MAIN_SYSTEMS, readSystems, type SystemMention } from "../parse/code/systems.ts";
import type { Resource } from "./types.ts";

const BY_LANGUAGE: Record<string, string[]> = {
  AppleScript: ["Mac"],
  AutoHotkey: ["Windows"],
  AutoIt: ["Windows"],
  Batch: ["Windows"],
  VBScript: ["Windows"],
};

export function systemsMentioned(fields: Field[]): (SystemMention & { line: number })[] {
  return fieldsMeaning(fields, "os").flatMap(({ value, line }) =>
    readSystems(value).map((mention) => ({ ...mention, line })),
  );
}

/** The header is the authority. The suffix only fills in where the header is silent or unreadable. */
function statedSystems({ fields, suffix, settings, main }: Resource): string[] | undefined {
  const mentions = systemsMentioned(fields);
  if (mentions.length === 0) return suffix ?? settings.systems ?? ownValue(BY_LANGUAGE, main.code.language);
  const unreadable = mentions.some((mention) => mention.systems.length === 0);
  return [...mentions.flatMap((mention) => mention.systems), ...((unreadable && suffix) || [])];
}

/** Silence means all three only by the convention of PureBasic, and of archives that use name suffixes. */
export function assignSystems(resources: Resource[]): void {
  const usesSuffixes = resources.some(({ suffix }) => suffix);
  for (const resource of resources) {
    const stated = statedSystems(resource);
    const isConvention = usesSuffixes || resource.languages.includes("PureBasic");
    resource.os = inUsualOrder(stated ?? (isConvention ? MAIN_SYSTEMS : []));
    resource.osStated = stated !== undefined;
  }
}
