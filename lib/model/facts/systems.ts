// The systems that a resource runs on, where anything says so.

import { ownValue } from "../../core/collections.ts";
import type { Fact } from "../../core/fact.ts";
import { type Field, fieldsMeaning } from "../../parse/code/header/field.ts";
import { inUsualOrder, MAIN_SYSTEMS, readSystems, type SystemMention } from "../../parse/code/systems.ts";
import type { FoundResource } from "../types.ts";
import { fieldFacts } from "./from-fields.ts";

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

export const BY_CONVENTION = "the collection's convention that silence means every system";

/** The `OS` field wins. The name's suffix is used only if the field is missing or not understood. */
function inHeader(resource: FoundResource): Fact<string[]>[] {
  const mentions = systemsMentioned(resource.fields);
  const isUnreadable = mentions.some((mention) => mention.systems.length === 0);
  const value = [...mentions.flatMap((mention) => mention.systems), ...((isUnreadable && resource.suffix) || [])];
  return fieldFacts(resource, "os")
    .slice(0, Math.min(1, mentions.length))
    .map((fact) => ({ ...fact, value: inUsualOrder(value) }));
}

/** A script that names no system supports all three only in PureBasic, and in collections that use name suffixes. */
export function systemOffers(resource: FoundResource, usesSuffixes: boolean): Fact<string[]>[] {
  const { main, suffix, settings, languages } = resource;
  const offer = (rule: string, systems: string[] | undefined): Fact<string[]>[] =>
    systems ? [{ value: inUsualOrder(systems), path: main.path, line: 1, rule }] : [];
  return [
    ...inHeader(resource),
    ...offer("the suffix of the name", suffix),
    ...offer('the "systems" setting', settings.systems),
    ...offer("the language", ownValue(BY_LANGUAGE, main.code.language)),
    ...offer(BY_CONVENTION, usesSuffixes || languages.includes("PureBasic") ? MAIN_SYSTEMS : undefined),
  ];
}
