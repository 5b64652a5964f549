// With `snippets: true`, a note around a code block is a card. Its page stays the written one, at the same address.

import { dateOrNothing } from "../parse/prose/dates.ts";
import type { Entry } from "../parse/entry.ts";
import type { FoundResource, History, Page } from "./types.ts";

export function snippetsAmong(pages: Page[], entries: Entry[], history: History): FoundResource[] {
  const byPath = new Map(entries.filter(({ snippet }) => snippet).map((entry) => [entry.path, entry]));
  return pages.flatMap((page): FoundResource[] => {
    const { path, output, settings, order, category, document } = page;
    const entry = byPath.get(path);
    if (!entry?.snippet) return [];
    const { code, line } = entry.snippet;
    const commits = history.get(path);
    const reason = '"snippets" is on, and it is a note around a code block';
    return [
      {
        path,
        output,
        settings,
        order,
        category,
        name: page.title,
        date: page.date ?? dateOrNothing(commits?.added),
        updated: page.updated ?? dateOrNothing(commits?.changed),
        listed: true,
        verdict: { rule: "snippet", reason, evidence: { path, line } },
        multiFile: false,
        folder: undefined,
        // Marked as guessed, so that `check` demands no header.
        main: { ...entry, code, guessed: true },
        files: [],
        readme: document,
        fields: code.fields,
        suffix: undefined,
        languages: code.language ? [code.language] : [],
      },
    ];
  });
}
