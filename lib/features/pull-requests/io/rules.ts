// Runs the rules that are switched on, with what they need from the disk and from git.

import { languageByName, languageTable } from "../../../core/languages/mod.ts";
import { nameOf } from "../../../core/paths.ts";
import { type Problem, warning } from "../../../core/problem.ts";
import { unsealed } from "../../../core/sealed.ts";
import type { Resource } from "../../../model/types.ts";
import { fileTextOf } from "../../../parse/entry.ts";
import { fileIn, statOrNothing } from "../../../read/disk.ts";
import { askGit } from "../../../read/git.ts";
import type { Checking } from "../../feature.ts";
import { duplicates, fingerprintOf } from "../duplicates.ts";
import { invalidJson, missingFiles } from "../fields.ts";
import { misspeltKeys } from "../misspelt-keys.ts";
import { unchangedVersions } from "./versions.ts";

const textOf = ({ main }: Resource): string => (main.code.binary ? "" : unsealed(fileTextOf(main)));

function misnamed({ path, main, settings }: Resource, { limit }: Checking): Problem[] {
  const { names: pattern } = settings.check;
  const name = nameOf(path);
  if (pattern === undefined) return [];
  if (limit(main.path, `the "check.names" pattern ${pattern}`, () => new RegExp(pattern).test(name))) return [];
  return [warning("name-pattern", main.path, 1, `the name is "${name}"; make it match ${pattern}`)];
}

/** Windows' disks keep no such mode, so there git's index is asked. A file that git does not know yet passes. */
async function executableTest(source: string): Promise<(path: string) => boolean> {
  if (process.platform !== "win32") return (path) => ((statOrNothing(fileIn(source, path))?.mode ?? 0) & 0o100) !== 0;
  const { output = "" } = await askGit(source, ["ls-files", "-z", "--stage"]);
  const plain = output.split("\0").filter((line) => line.startsWith("100644"));
  const paths = new Set(plain.map((line) => line.slice(line.indexOf("\t") + 1).normalize()));
  return (path) => !paths.has(path.normalize());
}

async function notExecutable(resources: Resource[], source: string): Promise<Problem[]> {
  // Rust's `#![...]` is no shebang.
  const scripts = resources.filter((each) => each.settings.check.executable && /^#! ?\//.test(textOf(each)));
  if (scripts.length === 0) return [];
  const isExecutable = await executableTest(source);
  const message = 'this has a shebang but is not executable; run "chmod +x", or on Windows "git add --chmod=+x"';
  return scripts.flatMap(({ main: { path } }) =>
    isExecutable(path) ? [] : warning("not-executable", path, 1, message),
  );
}

export async function ruleProblems(checking: Checking): Promise<Problem[]> {
  const { site, source, whyLeftOut } = checking;
  // Files that are code only by a guess are not checked.
  const resources = site.resources.filter(({ main }) => !main.guessed);
  const isOn = (rule: "unique" | "spelling"): boolean => resources.some(({ settings }) => settings.check[rule]);
  const exists = (path: string): boolean => !["missing", "outside"].includes(whyLeftOut(path)?.reason ?? "");
  const languages = languageTable(site.settings.languages);
  const fingerprint = (resource: Resource): string =>
    fingerprintOf(textOf(resource), languageByName(resource.main.path, languages)?.lineComments ?? ["#"]);
  return [
    ...resources.flatMap((each) => [...missingFiles(each, exists), ...invalidJson(each), ...misnamed(each, checking)]),
    ...(isOn("spelling") ? misspeltKeys(resources) : []),
    ...(isOn("unique") ? duplicates(resources, fingerprint) : []),
    ...(await notExecutable(resources, source)),
    ...(await unchangedVersions(resources, checking)),
  ];
}
