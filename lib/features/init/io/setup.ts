// Writes the files of `codeshelf init`. It overwrites nothing but the pinned codeshelf, and that only with --upgrade.

import { lstatSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { refuse } from "../../../core/problem.ts";
import { forgeOf } from "../../../plan/forge-links.ts";
import { pathInside, readText, realPath, statOrNothing } from "../../../read/disk.ts";
import { readRemote } from "../../../read/git-remote.ts";
import { checkoutRoot } from "../../../read/git.ts";
import { readOwnFile, readOwnFolder } from "../../../read/package.ts";
import { CONFIG_NAME, configNameIn, readProject } from "../../../read/project.ts";
import type { Initialising } from "../../feature.ts";
import { pinFiles, TARBALL } from "./pin.ts";
import { settingsFor } from "./settings.ts";
import { type Service, SERVICES, workflowFor } from "./workflow.ts";

/** Contents by absolute path, and what to tell the user afterwards. */
type Setup = { files: [string, string | Buffer][]; advice: string[] };

// Where each file of assets/starter goes. npm would not pack a file named .gitignore.
const SAMPLES = {
  "README.md": "README.md",
  "Greetings/README.md": "category.md",
  "Greetings/hello.sh": "hello.sh",
};

// Installing codeshelf into a new folder leaves these.
const NO_CONTENT =
  /^(?:\..*|node_modules|package(?:-lock)?\.json|(?:yarn|bun)\.lock|pnpm-lock\.yaml|codeshelf.*\.tgz)$/;

const starter = (name: string): string => readOwnFile("assets/starter", name);
const exists = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false }) !== undefined;
const textOf = (file: string): string | undefined => (statOrNothing(file)?.isFile() ? readText(file) : undefined);

async function siteSetup(folder: string, repository: string | undefined, { survey }: Initialising): Promise<Setup> {
  const isEmpty = !statOrNothing(folder) || readdirSync(folder).every((name) => NO_CONTENT.test(name));
  const content = isEmpty || configNameIn(folder) ? undefined : await survey(folder);
  const ignored = textOf(join(folder, ".gitignore")) ?? "_site";
  return {
    files: [
      // Use an existing codeshelf.yml's name, since a new codeshelf.yaml would override it.
      [join(folder, configNameIn(folder) ?? CONFIG_NAME), settingsFor(folder, repository, content)],
      [join(folder, ".gitignore"), starter("gitignore")],
      ...Object.entries(isEmpty ? SAMPLES : {}).map(([path, name]): [string, string] => [
        join(folder, path),
        starter(name),
      ]),
    ],
    advice: /^\/?_site\/?\r?$/m.test(ignored) ? [] : ["Add _site/ to your .gitignore."],
  };
}

async function pinIn(folder: string): Promise<Setup["files"]> {
  return Object.entries(await pinFiles()).map(([name, contents]) => [join(folder, name), contents]);
}

async function ciSetup(folder: string, service: Service): Promise<Setup> {
  const root = checkoutRoot(folder) ?? folder;
  const { path, pin } = SERVICES[service];
  const workflow = await workflowFor(service, root, pathInside(root, folder) ?? "");
  // The tarball and its lock file must match, so an existing pin is left as it is.
  const pinned = exists(join(root, pin, TARBALL)) ? [] : await pinIn(join(root, pin));
  const present = textOf(join(root, path));
  if (present === undefined || present.includes("codeshelf"))
    return { files: [[join(root, path), workflow], ...pinned], advice: [] };
  // Another workflow has the usual name. GitHub runs any number of workflows, while GitLab's single file must include
  // ours.
  const other = service === "github" ? ".github/workflows/codeshelf.yml" : `${pin}/ci.yml`;
  const advice = service === "gitlab" ? [`Add "include: ${other}" to ${path}.`] : [];
  return { files: [[join(root, other), workflow], ...pinned], advice };
}

async function starterSetup(folder: string, request: Initialising): Promise<Setup> {
  const repository = statOrNothing(folder) && (await readRemote(folder));
  const service = request.options.ci ?? (repository && forgeOf(repository) === "gitlab" ? "gitlab" : "github");
  const parts = [
    await siteSetup(folder, repository, request),
    ...(service === "none" ? [] : [await ciSetup(folder, service)]),
  ];
  return {
    files: parts.flatMap(({ files }) => files),
    advice: [...parts.flatMap(({ advice }) => advice), `Next: codeshelf serve ${request.folder ?? ""}`.trimEnd()],
  };
}

function templatesSetup(folder: string): Setup {
  return {
    files: Object.entries(readOwnFolder("pandoc-templates")).map(([name, text]) => [
      join(folder, "_templates", name),
      text,
    ]),
    advice: ["Delete the templates that you leave unchanged, so that they follow upgrades."],
  };
}

async function upgradeSetup(folder: string): Promise<Setup> {
  const root = checkoutRoot(folder) ?? folder;
  const pins = Object.values(SERVICES)
    .map(({ pin }) => join(root, pin))
    .filter((pin) => exists(join(pin, TARBALL)));
  if (pins.length === 0) refuse("usage", root, 'no codeshelf is pinned here; run "codeshelf init" first');
  return { files: (await Promise.all(pins.map(pinIn))).flat(), advice: ["Commit these files."] };
}

export async function setUp(request: Initialising): Promise<string[]> {
  const { folder: given, options, report } = request;
  const folder = given === undefined && options.templates ? readProject({}).source : realPath(given ?? ".");
  if (statOrNothing(folder)?.isDirectory() === false) refuse("usage", folder, "this is a file; name a folder");
  const { files, advice } = options.upgrade
    ? await upgradeSetup(folder)
    : options.templates
      ? templatesSetup(folder)
      : await starterSetup(folder, request);
  for (const [file, contents] of files) {
    const isKept = exists(file) && !options.upgrade;
    if (!isKept) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, contents, { flag: options.upgrade ? "w" : "wx" });
    }
    report(isKept ? "Kept" : options.upgrade ? "Renewed" : "Created", file);
  }
  return advice;
}
