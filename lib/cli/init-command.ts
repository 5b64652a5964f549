// `codeshelf init`. It never overwrites.

import { lstatSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { realPath, statOrNothing } from "../read/disk.ts";
import { readOwnFile, readOwnFolder } from "../read/package.ts";
import { readProject } from "../read/project.ts";
import type { Loudness } from "./build-command.ts";
import { shownPath } from "./report.ts";

// Where each file of assets/starter goes. npm would not pack a file named .gitignore.
const SET_UP = { "codeshelf.yaml": "codeshelf.yaml", ".github/workflows/site.yml": "site.yml" };
const SAMPLES = {
  "README.md": "README.md",
  "Greetings/README.md": "category.md",
  "Greetings/hello.sh": "hello.sh",
  ".gitignore": "gitignore",
};

// Installing codeshelf into a new folder leaves these.
const NO_CONTENT = /^(?:\..*|node_modules|package(?:-lock)?\.json|(?:yarn|bun)\.lock|pnpm-lock\.yaml)$/;

function starterFiles(folder: string): [string, string][] {
  const isEmpty = !statOrNothing(folder) || readdirSync(folder).every((name) => NO_CONTENT.test(name));
  return Object.entries({ ...SET_UP, ...(isEmpty && SAMPLES) }).map(([path, name]) => [
    path,
    readOwnFile("assets/starter", name),
  ]);
}

export function initCommand(given: string | undefined, options: Loudness & { templates?: boolean }): number {
  const folder = given === undefined && options.templates ? readProject({}).source : realPath(given ?? ".");
  const templates = Object.entries(readOwnFolder("pandoc-templates")).map(
    ([name, text]) => [`_templates/${name}`, text] as const,
  );
  const say = (line: string): void => void (options.quiet || console.log(line));
  for (const [path, text] of options.templates ? templates : starterFiles(folder)) {
    const file = join(folder, path);
    const exists = lstatSync(file, { throwIfNoEntry: false });
    if (!exists) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text, { flag: "wx" });
    }
    say(`${exists ? "Kept   " : "Created"} ${shownPath("", file)}`);
  }
  say(
    options.templates
      ? "Delete the templates that you leave unchanged, so that they follow upgrades."
      : `Next: codeshelf serve ${given ?? ""}`.trimEnd(),
  );
  return 0;
}
