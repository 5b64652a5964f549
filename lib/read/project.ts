// Finds the source, the output and the site-wide settings from the options and codeshelf.yaml.

import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decodeText, encodingProblems } from "../core/decode.ts";
import { error, note, type Problem, refuse, Refusal, refuseOnErrors, warning } from "../core/problem.ts";
import { lineOfKey } from "../core/yaml.ts";
import { cascadeOf, stacked } from "../settings/cascade.ts";
import { checkLayer, parseSettingsFile } from "../settings/layer.ts";
import { asOverrides, withPageKeys } from "../settings/page-values.ts";
import type { Layer, Settings } from "../settings/schema.ts";
import { pathInside, readLimited, realPath, statOrNothing } from "./disk.ts";
import { checkoutRoot } from "./git.ts";

export const CONFIG_NAME = "codeshelf.yaml";

export type ProjectOptions = {
  /** The folder to read. Defaults to `source` in ./codeshelf.yaml, else the current folder. */
  source?: string | undefined;
  /** The folder to write. Defaults to `_site`. */
  out?: string | undefined;
  /** Write beside the sources. */
  inPlace?: boolean | undefined;
  /** `auto`, `bundled` or a path. */
  pandoc?: string | undefined;
  /** A settings file to use instead of codeshelf.yaml, or several, of which later ones win. */
  config?: string | string[] | undefined;
  /** Settings that override every file, like `--set`. */
  settings?: Record<string, unknown> | undefined;
  /** Run the commands and Lua filters that the settings name. */
  allowCommands?: boolean | undefined;
};

export type Project = {
  source: string;
  out: string;
  inPlace: boolean;
  pandoc: string;
  configFiles: string[];
  config: Layer;
  overrides: Layer;
  settings: Settings;
  /** Warnings about the settings files. */
  problems: Problem[];
};

type ConfigFile = { file: string; text: string; layer: Layer; problems: Problem[] };

function refuseSetting(config: ConfigFile, key: string, message: string): never {
  throw new Refusal([error("config", config.file, lineOfKey(config.text, [key]), message)]);
}

/** A configuration may come with a stranger's pull request, so what it can reach is limited. */
function readConfig(file: string, options: ProjectOptions): ConfigFile {
  const folder = dirname(file);
  const named = options.config !== undefined;
  if (!named && pathInside(folder, realPath(file)) === undefined)
    refuse("config", file, "this is a link to a file elsewhere; name it with --config");
  const bytes = readLimited(file);
  const text = decodeText(bytes);
  const { layer, problems } = parseSettingsFile({ path: file, text, folder: "", siteWide: true });
  refuseOnErrors(problems);
  const config = { file, text, layer, problems: encodingProblems(file, bytes) };
  if (layer.source !== undefined) layer.source = realPath(resolve(folder, layer.source));
  if (layer.out !== undefined) layer.out = resolve(folder, layer.out);
  if (layer.source && !named && options.source === undefined && pathInside(folder, layer.source) === undefined) {
    refuseSetting(config, "source", '"source" leads outside this folder; give the source on the command line instead');
  }
  if (layer.pandoc && /[\\/]/.test(layer.pandoc)) {
    layer.pandoc = resolve(folder, layer.pandoc);
    const comesWithSource = pathInside(folder, realPath(layer.pandoc)) !== undefined && statOrNothing(layer.pandoc);
    if (comesWithSource && !options.allowCommands && options.pandoc === undefined) {
      refuseSetting(config, "pandoc", '"pandoc" names a program in this folder; pass --allow-commands if you trust it');
    }
  }
  return config;
}

export function configNameIn(folder: string): string | undefined {
  const names = statOrNothing(folder)?.isDirectory() ? readdirSync(folder).sort() : [];
  return [CONFIG_NAME, "codeshelf.yml"]
    .map((wanted) => (names.includes(wanted) ? wanted : names.find((each) => each.toLowerCase() === wanted)))
    .find(Boolean);
}

function configIn(folder: string, options: ProjectOptions): ConfigFile | undefined {
  const name = configNameIn(folder);
  return name === undefined ? undefined : readConfig(join(folder, name), options);
}

/** The current folder's file applies to a source below it, and the source's own file overrides it. */
function findConfigs(options: ProjectOptions, given: string | undefined): { source: string; configs: ConfigFile[] } {
  const current = realPath(".");
  if (options.config !== undefined) {
    const configs = [options.config].flat().map((file) => {
      if (!statOrNothing(file)?.isFile()) refuse("config", resolve(file), "no such configuration file; check --config");
      return readConfig(realPath(file), options);
    });
    return { source: given ?? configs.findLast(({ layer }) => layer.source)?.layer.source ?? current, configs };
  }
  const outer =
    given === undefined || pathInside(current, given) !== undefined ? configIn(current, options) : undefined;
  const start = given ?? outer?.layer.source ?? current;
  const applies = outer && (start === current || (outer.layer.source ?? start) === start);
  const inner = start === current ? outer : configIn(start, { ...options, source: undefined });
  const configs = [...new Set([applies ? outer : undefined, inner])].filter((each) => each !== undefined);
  // A contributor could otherwise add this file to switch `trust: owner` off.
  if (applies && inner && inner !== outer && outer.layer.trust === "owner")
    refuse("config", inner.file, `${outer.file} sets "trust: owner"; move these settings there`);
  return { source: inner?.layer.source ?? start, configs };
}

export function readProject(options: ProjectOptions): Project {
  const { layer, problems } = checkLayer(withPageKeys(options.settings ?? {}), {
    path: "",
    text: "",
    folder: "",
    siteWide: true,
  });
  refuseOnErrors(problems);
  const overrides = asOverrides(layer);
  const given = options.source ?? overrides.source;
  const { source, configs } = findConfigs(options, given === undefined ? undefined : realPath(given));
  if (!statOrNothing(source)?.isDirectory())
    refuse("usage", source, "no such folder; name the folder that holds the code or the pages");
  if (options.inPlace && options.out !== undefined)
    refuse("usage", "", "--in-place and --out exclude each other; give one of them");
  const config = configs.map((each) => each.layer).reduce<Layer>(stacked, {});
  const settings = cascadeOf(config, new Map(), overrides).site;
  const inPlace = options.inPlace ?? (options.out === undefined && settings.inPlace);
  if (inPlace && settings.trust === "owner")
    refuse("config", "", '"trust: owner" cannot hold in place, where the host serves every file; build into a folder');
  return {
    source,
    out: inPlace ? source : realPath(options.out ?? settings.out ?? "_site"),
    inPlace,
    pandoc: options.pandoc ?? settings.pandoc,
    configFiles: configs.map((each) => each.file),
    config,
    overrides,
    settings,
    problems: configs.flatMap((each) => each.problems),
  };
}

export function refuseUnsafeOutput(folder: string, source: string, flag: string): void {
  if (pathInside(folder, source) !== undefined) {
    refuse(
      "usage",
      folder,
      `${flag} is or contains the source; choose another folder${flag === "--out" ? ", or use --in-place" : ""}`,
    );
  }
  if (statOrNothing(folder)?.isDirectory() === false) refuse("usage", folder, `${flag} names a file; choose a folder`);
  if (/[\\/]\.git(?:[\\/]|$)/i.test(folder))
    refuse("usage", folder, `${flag} lies in git's own folder; choose another`);
}

/** A stranger's settings, or a link named `_site`, may send the output anywhere. */
export function farOutputProblems(
  { source, out, overrides, configFiles }: Project,
  options: ProjectOptions & { strict?: boolean | undefined },
): Problem[] {
  if (options.out !== undefined || overrides.out !== undefined) return [];
  const near = [realPath("."), checkoutRoot(source) ?? source, ...configFiles.map((file) => dirname(file))];
  if (near.some((folder) => pathInside(folder, out) !== undefined)) return [];
  const message = `the output is ${out}, outside the repository and the current folder; if that is meant, pass it as --out`;
  // This may well be intended, so under `--strict` it is only a note.
  return [(options.strict ? note : warning)("far-output", configFiles.at(-1) ?? "", undefined, message)];
}
