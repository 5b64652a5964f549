// Rules on what a header field holds: the path of a file, or JSON.

import { folderOf, isExternal, resolvePath } from "../../core/paths.ts";
import { messageOf, type Problem, warning } from "../../core/problem.ts";
import { unsealed } from "../../core/sealed.ts";
import { shorten } from "../../core/text.ts";
import type { Resource } from "../../model/types.ts";
import { type Field, fieldsNamed } from "../../parse/code/header/field.ts";
import { fileTextOf } from "../../parse/entry.ts";

function filledFields({ fields }: Resource, keys: string[] = []): Field[] {
  return keys.flatMap((key) => fieldsNamed(fields, key)).filter(({ value }) => value !== "");
}

/** A field for an icon often takes an address, an emoji or one letter as well as a path. */
function isPath(value: string): boolean {
  return !isExternal(value) && /\p{L}.|.\p{L}/u.test(value.replace(/\p{Extended_Pictographic}/gu, ""));
}

export function missingFiles(resource: Resource, exists: (path: string) => boolean): Problem[] {
  const { path } = resource.main;
  return filledFields(resource, resource.settings.check.files).flatMap(({ key, value, line }) => {
    const target = resolvePath(folderOf(path), value.replaceAll("\\", "/"));
    if (!isPath(value) || (target !== undefined && exists(target))) return [];
    const message = `"${key}" names ${shorten(value, 120)}, which is not in the archive; correct the path or add the file`;
    return [warning("field-file", path, line, message)];
  });
}

function jsonFault(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (thrown) {
    return messageOf(thrown);
  }
}

/** Whether the key's own line holds the whole JSON, so that the indented lines below it are only a comment. */
function isJsonOnItsLine({ main }: Resource, { line, value }: Field): boolean {
  const written = unsealed(fileTextOf(main)).split("\n", line).at(-1) ?? "";
  const json = /[{[].*/.exec(written)?.[0].trim() ?? "";
  return value.startsWith(json) && jsonFault(json) === undefined;
}

export function invalidJson(resource: Resource): Problem[] {
  return filledFields(resource, resource.settings.check.json).flatMap((field) => {
    const fault = jsonFault(field.value);
    if (fault === undefined || isJsonOnItsLine(resource, field)) return [];
    const message = `"${field.key}" is not valid JSON (${shorten(fault, 120)}); correct it`;
    return [warning("field-json", resource.main.path, field.line, message)];
  });
}
