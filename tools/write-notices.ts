// Writes assets/site/notices/: the licences of the packages that are compiled into the libraries that sites get.
// Mermaid's small build lists none, so they are taken from the source maps of its full build:
//
//   npm install --prefix /tmp/full mermaid@VERSION langium path-browserify
//   npx tsx tools/write-notices.ts /tmp/full/node_modules

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { distinct, groupBy } from "../lib/core/collections.ts";
import { dependencyVersion, PACKAGE_ROOT } from "../lib/read/package.ts";

const modules = process.argv[2] ?? "";
const read = (...parts: string[]): string => readFileSync(join(modules, ...parts), "utf8");

/** Only the full build has these. */
const NOT_IN_SMALL_BUILD = /^(?:katex|cytoscape|cose-base|layout-base)/;

function licenceOf(name: string): string {
  // js-yaml is compiled into Mermaid without being one of its dependencies.
  const folder = existsSync(join(modules, name)) ? join(modules, name) : join(PACKAGE_ROOT, "node_modules", name);
  const file = readdirSync(folder).find((each) => /^licen[sc]e/i.test(each));
  const text = file
    ? readFileSync(join(folder, file), "utf8")
    : /^#+ Licen[sc]e\n([^]*)/m.exec(read(name, "README.md"))?.[1];
  if (!text) throw new Error(`${name} has no licence text`);
  return text.replaceAll("\r", "").replaceAll("*/", "* /").trim();
}

function writeNotices(library: string, names: string[]): void {
  const sections = [...groupBy(names, licenceOf)].map(([text, sharing]) => `${sharing.join(", ")}\n\n${text}\n`);
  const text = [`Compiled into ${library} ${dependencyVersion(library)}:\n`, ...sections].join("\n");
  writeFileSync(join(PACKAGE_ROOT, "assets/site/notices", `${library.replace(/^@/, "").replace("/", "-")}.txt`), text);
}

const PARSER = "@mermaid-js/parser/dist/chunks/mermaid-parser.core";
const parserMaps = readdirSync(join(modules, PARSER)).filter((name) => name.endsWith(".map"));
const sources = ["mermaid/dist/mermaid.min.js.map", ...parserMaps.map((name) => `${PARSER}/${name}`)].flatMap(
  (map) => (JSON.parse(read(map)) as { sources: string[] }).sources,
);
const inMermaid = distinct(sources.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
writeNotices("@mermaid-js/tiny", inMermaid.filter((name) => !NOT_IN_SMALL_BUILD.test(name)).sort());
// The speaker's view renders its notes with it.
writeNotices("reveal.js", ["marked"]);
