// What would be lost if `sync` replaced a table or list that was kept by hand.

import { groupBy } from "../../core/collections.ts";
import { decodePath, folderOf, nameOf, resolvePath, withoutExtension } from "../../core/paths.ts";
import { isStated } from "../../model/facts/corrections.ts";
import type { Resource } from "../../model/types.ts";
import { squeezed } from "../../parse/code/description/names.ts";
import { type ReadmeBlock, readmeBlocksOf, wordsIn } from "../../parse/code/description/blocks.ts";
import { cellsOf, DESCRIBING_COLUMN, mentionsIn, OTHER_COLUMN } from "../../parse/code/description/mentions.ts";
import { parseMarkdown } from "../../parse/prose/markdown/mod.ts";

/** `others` are the row's further cells as they are written, by the title of their column. */
type Row = {
  line: number;
  name: string;
  resource?: Resource | undefined;
  description: string;
  /** The description's column and cell, if it has links or other markup, which a card cannot hold. */
  marked?: [string, string][];
  others: [string, string][];
};

export type Losses = {
  /** By the resource's path. */
  descriptions: Map<string, string>;
  /** The cells of each further column, by the resource's path. */
  columns: Map<string, Map<string, string>>;
  /** Rows that name no listed script. Lines count from the first marker's, which is 1. */
  strays: { line: number; name: string }[];
};

type Finder = (name: string, link: string | undefined) => Resource | undefined;

/**
 * Finds a row's script by its link, else by a name that only one script has. A link to the forge ends in the script's
 * path.
 */
function finderOf(resources: Resource[], page: string): Finder {
  const byPath = new Map(
    resources.flatMap((each) => [each.path, each.main.path, each.folder ?? each.path].map((path) => [path, each])),
  );
  const names = resources.flatMap((each) =>
    [...new Set([nameOf(each.path), withoutExtension(nameOf(each.path)), each.title])].map((name) => ({ name, each })),
  );
  const byName = groupBy(names, ({ name }) => name);
  return (name, link = "") => {
    const target = decodePath(link.split(/[#?]/, 1)[0] ?? "").replace(/^\w+:.*?\/(?:blob|tree|raw)\/[^/]+/, "");
    const [only, second] = byName.get(name) ?? [];
    const at = (path: string): Resource | undefined => byPath.get(resolvePath(folderOf(page), path) ?? "");
    return (target ? at(target) : undefined) ?? (name ? at(name) : undefined) ?? (second ? undefined : only?.each);
  };
}

/** One for each script that the row names. */
function rowsOf({ text, line }: ReadmeBlock, titles: string[], find: Finder): Row[] {
  const cells = cellsOf(text).map((markup, at) => {
    const words = wordsIn(markup.replaceAll("\\|", "|"));
    return { markup, words, title: titles[at] ?? "", resource: find(words, /\]\(<?([^\s()<>]+)/.exec(markup)?.[1]) };
  });
  const subject = cells.find(({ resource }) => resource) ?? cells[0];
  const rest = cells.filter((cell) => cell !== subject && cell.words !== "");
  const isTitled = titles.some((title) => DESCRIBING_COLUMN.test(title));
  const [describing] = rest
    .filter(({ title }) => (isTitled ? DESCRIBING_COLUMN.test(title) : !OTHER_COLUMN.test(title)))
    .sort((a, b) => b.words.length - a.words.length);
  const name = subject?.words ?? "";
  // As in `a & b`, or `a FILE...`.
  const named = subject?.resource
    ? [subject.resource]
    : name.split(/[\s,]+/, 6).flatMap((word) => find(word, undefined) ?? []);
  const others = rest
    .filter((cell) => cell !== describing)
    .map(({ title, markup }): [string, string] => [title, markup]);
  return (named.length > 0 ? named : [undefined]).map((resource) => ({
    line,
    name,
    resource,
    description: describing?.words ?? "",
    marked:
      describing && describing.markup !== describing.words
        ? [[`${describing.title} as written`, describing.markup]]
        : [],
    others,
  }));
}

function rowsIn(markdown: string, find: Finder): Row[] {
  const blocks = readmeBlocksOf(parseMarkdown(markdown));
  const isRuler = (at: number): boolean => blocks[at]?.kind === "row" && /^[|:\s-]+$/.test(blocks[at].text);
  let titles: string[] = [];
  const inTables = blocks.flatMap((block, at) => {
    if (block.kind !== "row" || isRuler(at)) return [];
    if (!isRuler(at + 1)) return rowsOf(block, titles, find);
    titles = cellsOf(block.text).map(wordsIn);
    return [];
  });
  const inLists = mentionsIn(blocks.filter(({ kind }) => kind !== "row")).flatMap(({ name, target, text, line }) => {
    const resource = find(name, target);
    return resource ? { line, name, resource, description: text, others: [] } : [];
  });
  return [...inTables, ...inLists];
}

/** Whether nothing is lost: the card has this description as a candidate, or `cards` sets one. */
function isKnown(description: string, { facts }: Resource): boolean {
  const { chosen, lost } = facts.description;
  return (
    isStated(chosen) || [chosen, ...lost].some((fact) => squeezed(fact?.value ?? "").includes(squeezed(description)))
  );
}

/** `markdown` stands between the markers of the file at `page`. */
export function lossesIn(markdown: string, page: string, resources: Resource[]): Losses {
  const rows = rowsIn(markdown, finderOf(resources, page));
  const matched = rows.flatMap(({ resource, ...row }) => (resource ? { ...row, resource, path: resource.path } : []));
  const unknown = new Set(matched.filter((row) => !isKnown(row.description, row.resource)));
  const cells = matched.flatMap((row) =>
    [...row.others, ...((unknown.has(row) && row.marked) || [])].map(([title, markup]) => ({
      title,
      path: row.path,
      markup,
    })),
  );
  return {
    descriptions: new Map([...unknown].map((row) => [row.path, row.description])),
    columns: new Map(
      [...groupBy(cells, ({ title }) => title)].map(([title, own]) => [
        title,
        new Map(own.map((cell) => [cell.path, cell.markup])),
      ]),
    ),
    strays: rows.filter(({ resource, name }) => !resource && name !== ""),
  };
}
