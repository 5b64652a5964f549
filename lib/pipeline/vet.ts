// Takes from a folder's or a page's settings what they may not ask for.

import { type Problem, warning } from "../core/problem.ts";
import type { Entry } from "../parse/entry.ts";
import type { LeftOut } from "../read/left-out.ts";
import { type CheckedLayer, filesNamedBy } from "../settings/layer.ts";
import type { Layer, Settings } from "../settings/schema.ts";
import { isTrusted, keysNeedingTrust } from "../settings/trust.ts";
import { TRUST_ADVICE } from "./untrusted.ts";

export type Vetting = { site: Settings; whyLeftOut: (path: string) => LeftOut | undefined };

function withoutFiles(layer: Layer, files: string[]): Layer {
  const isKept = (value: unknown): boolean => !files.some((file) => file === value);
  const kept = Object.entries(layer).filter(([, value]) => isKept(value));
  return Object.fromEntries(kept.map(([key, value]) => [key, Array.isArray(value) ? value.filter(isKept) : value]));
}

function withoutScripts(layer: Layer, path: string, { site }: Vetting): CheckedLayer {
  const keys = isTrusted(site, path) ? [] : keysNeedingTrust(layer);
  if (keys.length === 0) return { layer, problems: [] };
  const message = (key: string): string => `"${key}" is not used, as this file is not trusted; ${TRUST_ADVICE}`;
  return {
    layer: Object.fromEntries(Object.entries(layer).filter(([key]) => !keys.includes(key))),
    problems: keys.map((key) => warning("untrusted", path, undefined, message(key))),
  };
}

function withoutIgnored(layer: Layer, path: string, { site, whyLeftOut }: Vetting): CheckedLayer {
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

/** `path` is the file that says so. Gives the same layer when all of it stands. */
export function vetLayer(layer: Layer, path: string, vetting: Vetting): CheckedLayer {
  const first = withoutScripts(layer, path, vetting);
  const second = withoutIgnored(first.layer, path, vetting);
  return { layer: second.layer, problems: [...first.problems, ...second.problems] };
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
