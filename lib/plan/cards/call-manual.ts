// A script's parameters and usage, read from its code, as manual sections. What the header says takes precedence.

import { nameOf } from "../../core/paths.ts";
import { derivedUncachedWith, type Sealed } from "../../core/sealed.ts";
import type { Resource } from "../../model/types.ts";
import { type Parameter, readCall } from "../../parse/code/parameters/mod.ts";
import { fileTextOf } from "../../parse/entry.ts";
import type { Strings } from "../strings.ts";
import { roleOf } from "./field-roles.ts";
import type { ManualSection } from "./manual.ts";
import { podManualOf } from "./pod-manual.ts";

/** All that a manual is made from besides the code. */
type ManualRequest = {
  language: string;
  fileName: string;
  /** What the header explains already. */
  has: { usage: boolean; parameters: boolean };
  strings: Record<"required" | "default" | "usage" | "parameters", string | undefined>;
};

function detailsOf({ type, choices, required, default: given }: Parameter, strings: ManualRequest["strings"]): string {
  const details = [
    choices?.join(" | ") || type,
    required && strings["required"],
    given && `${strings["default"]} ${given}`,
  ];
  return details.filter(Boolean).join(" · ");
}

function callManualOf(source: string, { language, fileName, has, strings }: ManualRequest): ManualSection[] {
  if (has.parameters) return [];
  const { usage, parameters } = readCall(source, language, fileName);
  const rows = parameters.map((each) => ({
    name: each.name,
    text: each.help ?? "",
    details: detailsOf(each, strings),
  }));
  return [
    ...(usage && !has.usage ? [{ title: strings["usage"], blocks: [{ code: usage }] }] : []),
    ...(rows.length > 0 ? [{ title: strings["parameters"], parameters: rows, blocks: [] }] : []),
  ];
}

/** With the script's POD. It stays sealed until its page is rendered, as making it means parsing the whole file. */
export function codeManualOf({ main, fields }: Resource, strings: Strings): Sealed<ManualSection[]> {
  const roles = fields.filter(({ value }) => value !== "").map(roleOf);
  const request: ManualRequest = {
    language: main.code.language,
    fileName: nameOf(main.path),
    has: { usage: roles.includes("usage"), parameters: roles.includes("parameters") },
    strings: {
      required: strings["required"],
      default: strings["default"],
      usage: strings["usage"],
      parameters: strings["parameters"],
    },
  };
  return derivedUncachedWith(fileTextOf(main), request, (source, given) => [
    ...callManualOf(source, given),
    ...podManualOf(source),
  ]);
}
