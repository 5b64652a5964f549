// A page's `template` may name a file from its former generator's theme. That is a warning, and the usual template is
// used.

import { type Problem, warning } from "../../core/problem.ts";
import { unsealed } from "../../core/sealed.ts";
import { suggest } from "../../core/text.ts";
import { lineOfKey } from "../../core/yaml.ts";
import type { Entry } from "../entry.ts";

/** `sets` are our templates and those of each `_templates` folder, by name. */
export function withoutForeignTemplates(
  entries: Entry[],
  sets: Map<string, unknown>[],
): { entries: Entry[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const kept = entries.map((entry) => {
    const { document } = entry;
    if (document?.layer.template === undefined) return entry;
    const { template, ...layer } = document.layer;
    const { head } = unsealed(document.source);
    if (sets.some((set) => set.has(template) || set.has(`${template}.html`))) return entry;
    const names = sets.flatMap((set) => [...set.keys()]);
    const advice = suggest(`${template.replace(/\.html$/, "")}.html`, names, "add it to _templates, or remove the key");
    const message = `there is no template "${template}", so the usual one is used; ${advice}`;
    problems.push(warning("front-matter", entry.path, lineOfKey(head, ["template"]), message));
    return { ...entry, document: { ...document, layer } };
  });
  return { entries: kept, problems };
}
