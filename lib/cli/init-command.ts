// `codeshelf init`. It never overwrites.

import { lstatSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { refuse } from "../core/problem.ts";
import { forgeOf } from "../plan/forge-links.ts";
import { realPath, statOrNothing } from "../read/disk.ts";
import { readRemote } from "../read/git-remote.ts";
import { readOwnFile, readOwnFolder } from "../read/package.ts";
import { CONFIG_NAME, configNameIn, readProject } from "../read/project.ts";
import type { Loudness } from "./build-command.ts";
import { jekyllSettings } from "./jekyll-settings.ts";
import { shownPath } from "./report.ts";

// Where each file of assets/starter goes. npm would not pack a file named .gitignore.
const SET_UP = {
  "codeshelf.yaml": "codeshelf.yaml",
  ".github/workflows/site.yml": "site.yml",
  ".gitignore": "gitignore",
};
const SAMPLES = {
  "README.md": "README.md",
  "Greetings/README.md": "category.md",
  "Greetings/hello.sh": "hello.sh",
};

// Installing codeshelf into a new folder leaves these.
const NO_CONTENT = /^(?:\..*|node_modules|package(?:-lock)?\.json|(?:yarn|bun)\.lock|pnpm-lock\.yaml)$/;

function withRepository(settings: string, repository: string | undefined): string {
  if (repository === undefined) return settings;
  const forge = forgeOf(repository)
    ? ""
    : "\n## Unless that host runs GitHub: gitlab, gitea or forgejo.\n# forge: gitlab";
  return settings.replace(/^# repository: .*/m, () => `repository: ${repository}${forge}`);
}

async function starterFiles(folder: string): Promise<[string, string][]> {
  const isEmpty = !statOrNothing(folder) || readdirSync(folder).every((name) => NO_CONTENT.test(name));
  const repository = statOrNothing(folder) && (await readRemote(folder));
  const forJekyll = isEmpty || configNameIn(folder) ? "" : await jekyllSettings(folder);
  return Object.entries({ ...SET_UP, ...(isEmpty && SAMPLES) }).map(([path, name]) => {
    const text = readOwnFile("assets/starter", name);
    return [path, path === CONFIG_NAME ? withRepository(text, repository) + forJekyll : text];
  });
}

export async function initCommand(
  given: string | undefined,
  options: Loudness & { templates?: boolean },
): Promise<number> {
  const folder = given === undefined && options.templates ? readProject({}).source : realPath(given ?? ".");
  if (statOrNothing(folder)?.isDirectory() === false) refuse("usage", folder, "this is a file; name a folder");
  const templates = Object.entries(readOwnFolder("pandoc-templates")).map(
    ([name, text]) => [`_templates/${name}`, text] as const,
  );
  const say = (line: string): void => void (options.quiet || console.log(line));
  for (const [path, text] of options.templates ? templates : await starterFiles(folder)) {
    // A new codeshelf.yaml would take the place of a codeshelf.yml.
    const file = join(folder, (path === CONFIG_NAME && configNameIn(folder)) || path);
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
