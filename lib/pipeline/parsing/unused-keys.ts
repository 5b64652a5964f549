// Notes on front matter that asks for something which the site does not do.

import { groupBy } from "../../core/collections.ts";
import { note, type Problem } from "../../core/problem.ts";
import { unsealed } from "../../core/sealed.ts";
import { lineOfKey } from "../../core/yaml.ts";
import type { Entry } from "../../parse/entry.ts";
import type { Document } from "../../parse/prose/document.ts";
import { translationsOf } from "../../parse/prose/front-matter/other-names.ts";
import type { Theme } from "../../plan/types.ts";

const UNSUPPORTED: [keys: RegExp, advice: string][] = [
  [/^(?:expirydate|unpublishdate)$/i, 'the page stays published; set "draft: true" to withdraw it'],
  [/^(?:headless|unlisted)$/i, 'set "index: false" to keep the page out of lists'],
  [/^cascade$/i, 'put the values under "page" in a _folder.yaml'],
  [/^(?:paginate|paginate_by|pagination)$/i, 'set "pageSize"'],
  [/^(?:number-sections|numbersections)$/i, "number the headings with CSS counters"],
  [/^(?:password|encrypt)$/i, 'anyone can read the page; set "draft: true" to withdraw it'],
];

type Unused = { document: Document; key: string; advice: string };

function unusedIn(document: Document, templates: Set<string>): Unused[] {
  const { extra, path, source, layer } = document;
  const asked = Object.keys(extra).filter((key) => extra[key] !== false);
  if (asked.length === 0) return [];
  const { layout } = extra;
  // With no templates of their own, the user clearly wants our layout, so `layout` gets no note.
  const lacksLayout =
    typeof layout === "string" &&
    templates.size > 0 &&
    layer.template === undefined &&
    !templates.has(`${layout.replace(/\.html$/, "")}.html`);
  return [
    ...translationsOf(unsealed(source).data, path).map(({ key, ours }) => ({
      key,
      advice: `write "${ours}", or set "generatorKeys: true"`,
    })),
    ...asked.flatMap((key) => UNSUPPORTED.filter(([keys]) => keys.test(key)).map(([, advice]) => ({ key, advice }))),
    ...(lacksLayout ? [{ key: "layout", advice: `_templates has no "${layout}", so the usual template is used` }] : []),
  ].map((found) => ({ ...found, document }));
}

/** One note for each key, and none for a key that the user's templates read. */
export function unusedKeyNotes(entries: Entry[], { overrides }: Theme): Problem[] {
  const files = [...overrides.values()].flatMap((set) => [...set]);
  const templates = new Set(files.map(([name]) => name));
  const variables = new Set(files.flatMap(([, { text }]) => text.match(/(?<=\$|\$\{|\(|\bmeta\.)[\w-]+/g) ?? []));
  const unused = entries.flatMap(({ document }) => (document ? unusedIn(document, templates) : []));
  const groups = groupBy(
    unused.filter(({ key }) => !variables.has(key)),
    ({ key, advice }) => `${key} ${advice}`,
  );
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const { document, key, advice } = first;
    const where = others.length > 0 ? ` here and on ${others.length} more` : "";
    const line = lineOfKey(unsealed(document.source).head, [key]);
    return note("front-matter", document.path, line, `"${key}" has no effect${where}; ${advice}`);
  });
}
