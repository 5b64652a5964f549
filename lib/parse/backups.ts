// The copies that editors, `patch` and merge tools leave beside a file.

import { nameOf } from "../core/paths.ts";

/** `a.md~`, `a.md.~2~`, `#a.md#`, and the `~$a.docx` of an open document: nobody means to publish these. */
export function isEditorFile(path: string): boolean {
  const name = nameOf(path);
  return name.endsWith("~") || name.startsWith("~$") || (name.length > 2 && name.startsWith("#") && name.endsWith("#"));
}

/** `a.md.bak` gives `a.md`. Undefined if the name is not a backup's. */
export function originalOf(path: string): string | undefined {
  const ending = /(?<=[^/])\.(?:bak|backup|orig|rej|old|save|swp|tmp)(?:\.?\d{1,14})?$/i.exec(path);
  return ending ? path.slice(0, ending.index) : undefined;
}
