// What a script's code says on how to call it, as the sections of a manual. The header comes first.

import { memoize } from "../../core/collections.ts";
import { nameOf } from "../../core/paths.ts";
import type { Resource } from "../../model/types.ts";
import { type Call, hasReader, type Parameter, readCall } from "../../parse/code/parameters/mod.ts";
import type { Strings } from "../strings.ts";
import { roleOf } from "./field-roles.ts";
import type { ManualSection } from "./manual.ts";

type Contents = { text(): string };

/** While watching, an unchanged file keeps its contents, and is not read again. */
const calls = memoize((): { call?: Call } => ({}), new WeakMap<Contents, { call?: Call }>());

function detailsOf({ type, choices, required, default: given }: Parameter, strings: Strings): string {
  const details = [
    choices?.join(" | ") || type,
    required && strings["required"],
    given && `${strings["default"]} ${given}`,
  ];
  return details.filter(Boolean).join(" · ");
}

export function callManualOf({ main, fields }: Resource, contents: Contents, strings: Strings): ManualSection[] {
  const roles = fields.filter(({ value }) => value !== "").map(roleOf);
  if (!hasReader(main.code.language) || roles.includes("parameters")) return [];
  const { usage, parameters } = (calls(contents).call ??= readCall(
    contents.text(),
    main.code.language,
    nameOf(main.path),
  ));
  const rows = parameters.map((each) => ({
    name: each.name,
    text: each.help ?? "",
    details: detailsOf(each, strings),
  }));
  return [
    ...(usage && !roles.includes("usage") ? [{ title: strings["usage"], blocks: [{ code: usage }] }] : []),
    ...(rows.length > 0 ? [{ title: strings["parameters"], parameters: rows, blocks: [] }] : []),
  ];
}
