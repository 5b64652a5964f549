// Who holds the copyright.

import { distinct } from "../../../core/collections.ts";

export function holdersIn(text: string): string[] {
  const notices = text.matchAll(
    /^[^\w\n(©]{0,80}(?:copyright:?[ \t]{0,40}(?:\(c\)|©|(?=\d{4}))|SPDX-FileCopyrightText:|©|\(c\)(?= \d{4}))(.{1,200})$/gim,
  );
  const names = [...notices].map((match) =>
    (match[1] ?? "")
      .replace(/^(?:[\s,–-]|\d{4}|\d\d\b|present\b|by\b)+|\.?\s*all rights reserved.*|,? \d{4}(?:-\d+)?\.?\s*$/gi, "")
      .replace(/[\s*#|;]+$/, ""),
  );
  return distinct(names.filter((name) => /\p{L}/u.test(name) && !/^[<[{]|Free Software Foundation/.test(name)));
}
