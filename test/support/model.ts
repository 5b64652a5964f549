// Makes the model of a site from texts, with no disk and no pandoc.

import { languageTable } from "../../lib/core/languages/mod.ts";
import { modelOf } from "../../lib/model/site.ts";
import { parseCodeInfo } from "../../lib/parse/code/code.ts";
import { parseScript } from "../../lib/parse/code/script.ts";
import { parseDocument } from "../../lib/parse/prose/document.ts";
import { bundleFinder } from "../../lib/parse/roles.ts";
import { cascadeOf } from "../../lib/settings/cascade.ts";

/** A file is its text, or an object with its `text`, its front matter as `data`, and further keys of its entry. */
export function model(files, settings = {}, folders = {}) {
  const bundleOf = bundleFinder(Object.keys(files));
  const entries = Object.keys(files)
    .sort()
    .map((path) => {
      const { text = "", data = {}, ...more } = typeof files[path] === "string" ? { text: files[path] } : files[path];
      const parsed = path.endsWith(".md")
        ? { document: parseDocument({ path, format: "markdown", data, head: "", body: text }).document }
        : path.endsWith("CodeInfo.txt")
          ? { code: parseCodeInfo(path, text) }
          : parseScript(path, Buffer.from(text), languageTable({}));
      return { path, bundle: bundleOf(path), ...parsed, ...more };
    });
  const cascade = cascadeOf(settings, new Map(Object.entries(folders)), {});
  const outside = { history: new Map(), attachments: new Set(), inPlace: false, withheld: new Set() };
  const { site, problems } = modelOf({ entries, cascade, homeTitle: "Home", ...outside });
  return {
    site,
    listed: site.resources.map(({ path }) => path),
    cards: site.resources.map(({ category, title }) => `${category}|${title}`),
    categories: [...site.categories.keys()],
    found: problems.map(({ severity, path, code }) => `${severity} ${path} ${code}`),
  };
}
