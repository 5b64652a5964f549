// A resource's tags: those of its header, and of the README in its own folder.

import type { Fact } from "../../core/fact.ts";
import { splitList } from "../../core/text.ts";
import { type Field, fieldsMeaning } from "../../parse/code/header/field.ts";
import type { FoundResource } from "../types.ts";
import { fieldRule, joined } from "./from-fields.ts";

function tagsIn({ key, value }: Field): string[] {
  // PowerShell's gallery separates tags with spaces.
  return splitList(key === "TAGS" && !value.includes(",") ? value.replaceAll(" ", ",") : value);
}

export function tagOffers({ main: { path }, fields, readme, multiFile }: FoundResource): Fact<string[]>[] {
  return joined([
    ...fieldsMeaning(fields, "tags").map((field) => ({
      value: tagsIn(field),
      path,
      line: field.line,
      rule: fieldRule(field),
    })),
    ...(readme && !multiFile ? [{ value: readme.tags, path: readme.path, line: 1, rule: "front matter" }] : []),
  ]);
}
