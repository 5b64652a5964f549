// Reads the templates, the interface strings, our assets and the files that settings name.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { decodeText, encodingProblems, isBinary } from "../core/decode.ts";
import { hashOf } from "../core/hash.ts";
import { folderOf, nameOf } from "../core/paths.ts";
import { type Problem, problemsOf } from "../core/problem.ts";
import type { TemplateFiles, Theme } from "../plan/types.ts";
import { readAssets } from "./assets.ts";
import { withOwnNotice } from "./bundles.ts";
import { readInside, statOrNothing } from "./disk.ts";
import { PACKAGE_ROOT, readOwnFolder } from "./package.ts";
import { readSearchLanguage } from "./search-language.ts";

export function readTheme(
  source: string,
  templateFolders: string[],
  named: string[],
  language = "en",
  readNamed = (path: string): Buffer => readInside(source, path),
): { theme: Theme; problems: Problem[] } {
  const problems: Problem[] = [];
  const read = (path: string): [string, Buffer][] => {
    try {
      return [[path, readNamed(path)]];
    } catch (thrown) {
      problems.push(...problemsOf(thrown, path));
      return [];
    }
  };
  const templatesIn = (base: string): TemplateFiles => {
    const names = statOrNothing(join(source, base))?.isDirectory()
      ? readdirSync(join(source, base), { withFileTypes: true })
      : [];
    const files = names
      .filter((each) => !each.isDirectory() && !each.name.startsWith("."))
      .flatMap((each) => read(`${base}/${each.name}`));
    const exact = files.map(([path, bytes]) => {
      const text = decodeText(bytes);
      if (!isBinary(text)) problems.push(...encodingProblems(path, bytes));
      return [nameOf(path), { path, text }] as const;
    });
    // `footer.HTML` also answers to `footer.html`.
    const lowered = exact.map(
      ([name, file]) => [name.replace(/\.\w+$/, (ending) => ending.toLowerCase()), file] as const,
    );
    return new Map([...lowered, ...exact]);
  };
  const ours = Object.entries(readOwnFolder("pandoc-templates"));
  const theme: Theme = {
    builtIn: new Map(ours.map(([name, text]) => [name, { path: join(PACKAGE_ROOT, "pandoc-templates", name), text }])),
    overrides: new Map(templateFolders.map((folder) => [folderOf(folder), templatesIn(folder)])),
    strings: readOwnFolder("pandoc-templates/strings"),
    assets: {
      ...Object.fromEntries(Object.entries(readAssets()).map(([name, text]) => [name, withOwnNotice(name, text)])),
      "search/language.js": readSearchLanguage(language),
    },
    attachments: new Map(
      named.flatMap(read).map(([path, bytes]) => [path, { text: decodeText(bytes), hash: hashOf(bytes) }]),
    ),
  };
  return { theme, problems };
}
