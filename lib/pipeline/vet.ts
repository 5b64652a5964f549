// Takes from a folder's or a page's settings what they may not ask for.

import { type Problem, warning } from "../core/problem.ts";
import type { Entry } from "../parse/entry.ts";
import type { LeftOut } from "../read/left-out.ts";
import { filesNamedBy } from "../settings/layer.ts";
import type { Layer, Settings } from "../settings/schema.ts";

export type Vetting = { site: Settings; whyLeftOut: (path: string) => LeftOut | undefined };

function withoutFiles(layer: Layer, files: string[]): Layer {
  const isKept = (value: unknown): boolean => !files.some((file) => file === value);
  const kept = Object.entries(layer).filter(([, value]) => isKept(value));
  return Object.fromEntries(kept.map(([key, value]) => [key, Array.isArray(value) ? value.filter(isKept) : value]));
}

/** `path` is the file that says so. Gives the same layer when all of it stands. */
export function vetLayer(
  layer: Layer,
  path: string,
  { site, whyLeftOut }: Vetting,
): { layer: Layer; problems: Problem[] } {
  // What the site's own settings name is meant to be published, like a stylesheet that a command generates.
  const ignored = filesNamedBy(layer).filter(
    (file) => whyLeftOut(file)?.reason === "ignored" && !filesNamedBy(site).includes(file),
  );
  const problems = ignored.map((file) =>
    warning(
      "ignored-file",
      path,
      undefined,
      `git ignores ${file}, so it is not used; commit it, or name it under "include"`,
    ),
  );
  return { layer: ignored.length > 0 ? withoutFiles(layer, ignored) : layer, problems };
}

export function vetEntries(entries: Entry[], vetting: Vetting): { entries: Entry[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const vetted = entries.map((entry) => {
    const { document, path } = entry;
    if (!document) return entry;
    const { layer, problems: found } = vetLayer(document.layer, path, vetting);
    problems.push(...found);
    return layer === document.layer ? entry : { ...entry, document: { ...document, layer } };
  });
  return { entries: vetted, problems };
}
