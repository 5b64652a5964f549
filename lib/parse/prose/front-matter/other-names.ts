// Other generators' names for our front matter keys. The written key stays too, as a template may read it.

import { folderOf, inFolder } from "../../../core/paths.ts";
import type { Data, DataMap } from "../../../core/yaml.ts";

type OtherName = {
  /** In lower case. */
  names: string[];
  ours: string;
  /** Our value, or undefined if the page means something else by the key. */
  read(value: string, path: string): string | undefined;
  /** It moves a page or adds to it, and so needs the `generatorKeys` setting. */
  onRequest?: true;
};

const asWritten = (value: string): string => value;
const matching =
  (pattern: RegExp) =>
  (value: string): string | undefined =>
    pattern.exec(value)?.[0];
const htmlFile = matching(/^[^:\\]+\.html?$/);

const OTHER_NAMES: OtherName[] = [
  { names: ["layout", "doctype"], ours: "layout", read: asWritten },
  { names: ["nocite"], ours: "nocite", read: asWritten },
  { names: ["slide-level"], ours: "slide-level", read: asWritten },
  // In a range such as `2-4`, the end is the depth.
  {
    names: ["toc-depth", "toc_depth", "toc_max_heading_level"],
    ours: "toc-depth",
    read: matching(/(?<=^|^\d-)[1-6]$/),
  },
  {
    names: ["dst_file"],
    ours: "permalink",
    read: (value, path) => htmlFile(value) && inFolder(folderOf(path), value),
    onRequest: true,
  },
  { names: ["filename", "save_as"], ours: "permalink", read: htmlFile, onRequest: true },
  { names: ["url"], ours: "permalink", read: matching(/^\/(?!\/)[^:\\?#]*$/), onRequest: true },
  // pandoc's key often holds LaTeX.
  { names: ["end_head", "header-includes"], ours: "head", read: matching(/^\s*<[^]*/), onRequest: true },
  { names: ["weight", "nav_order", "sidebar_position"], ours: "order", read: matching(/^-?\d+$/), onRequest: true },
];

const BY_NAME = new Map(OTHER_NAMES.flatMap((row) => row.names.map((name) => [name, row])));

export type Translation = { key: string; ours: string; value: string; onRequest: boolean };

function textOf(value: Data): string | undefined {
  if (typeof value === "string" || typeof value === "number") return String(value);
  return Array.isArray(value) && value.every((each) => typeof each === "string") ? value.join("\n") : undefined;
}

/** The page's keys that translate to one of ours, unless the page sets ours too. */
export function translationsOf(data: DataMap, path: string): Translation[] {
  return Object.keys(data).flatMap((key) => {
    const row = BY_NAME.get(key.toLowerCase());
    const written = row && data[row.ours] === undefined ? textOf(data[key]) : undefined;
    const value = written && row?.read(written, path);
    return row && value ? [{ key, ours: row.ours, value, onRequest: row.onRequest ?? false }] : [];
  });
}
