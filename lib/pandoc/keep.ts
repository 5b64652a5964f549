// What `--keep-metadata` keeps: the files from which stock pandoc renders each page.

import { hashData } from "../core/hash.ts";
import type { PlannedPage } from "../plan/types.ts";
import { argumentsFor } from "./call.ts";
import { attachmentsOf, callFor, flatName, templateFiles } from "./page-call.ts";

function templateFolder(page: PlannedPage): string {
  return `_templates/${hashData([page.layout.hash, page.escaping]).slice(0, 8)}`;
}

export function keptFiles(page: PlannedPage, version: string): [path: string, text: string][] {
  const { files } = callFor(page, version);
  return [
    [`${page.path}.json`, `${JSON.stringify(JSON.parse(String(files["pandoc-metadata.json"])), undefined, 2)}\n`],
    [`${page.path}.md`, page.markdown],
    ...Object.entries(templateFiles(page)).map(([name, text]): [string, string] => [
      `${templateFolder(page)}/${name}`,
      text,
    ]),
    ...attachmentsOf(page).map((file): [string, string] => [`_templates/${flatName(file)}`, file.text]),
  ];
}

/** `locate` turns a path in the kept folder into one for the command line. */
export function argumentsByHand(page: PlannedPage, version: string, locate: (path: string) => string): string[] {
  const call = callFor(page, version);
  const beside = (name: string): string => locate(`_templates/${name}`);
  const located = {
    ...call,
    input: locate(`${page.path}.md`),
    metadataFile: locate(`${page.path}.json`),
    template: locate(`${templateFolder(page)}/${page.layout.name}`),
    filters: call.filters?.map(beside),
    bibliography: call.bibliography?.map(beside),
    csl: call.csl && beside(call.csl),
  };
  // The oldest version's flags are the ones that every later pandoc takes too.
  return argumentsFor({ ...located, from: callFor(page, "2.17").from }, "2.17");
}
