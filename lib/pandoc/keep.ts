// What `--keep-metadata` keeps: the files from which stock pandoc renders each page.

import { hashData } from "../core/hash.ts";
import { unsealed } from "../core/sealed.ts";
import type { PlannedPage } from "../plan/types.ts";
import { argumentsFor, OLDEST } from "./call.ts";
import { attachmentsOf, callFor, flatName, metadataOf, templateFiles } from "./page-call.ts";

function templateFolder(page: PlannedPage): string {
  return `_templates/${hashData([page.layout.hash, page.escaping]).slice(0, 8)}`;
}

export function keptFiles(page: PlannedPage): [path: string, text: string][] {
  return [
    [`${page.path}.json`, `${JSON.stringify(JSON.parse(metadataOf(page)), undefined, 2)}\n`],
    [`${page.path}.md`, unsealed(page.markdown)],
    ...Object.entries(templateFiles(page)).map(([name, text]): [string, string] => [
      `${templateFolder(page)}/${name}`,
      text,
    ]),
    ...attachmentsOf(page).map((file): [string, string] => [`_templates/${flatName(file)}`, file.text]),
  ];
}

/** `locate` turns a path in the kept folder into one for the command line. */
export function argumentsByHand(page: PlannedPage, locate: (path: string) => string): string[] {
  // Newer versions of pandoc accept the oldest one's arguments too.
  const call = callFor(page, OLDEST);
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
  return argumentsFor(located, OLDEST);
}
