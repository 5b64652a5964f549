// `codeshelf page.md -o page.html`: one page with its styles and images inside it.

import { readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderOf, inFolder, lineageOf, nameOf, withoutExtension } from "../core/paths.ts";
import { fatalAmong, type Problem, problemsOf, refuse, refuseOnErrors } from "../core/problem.ts";
import type { WhyLeftOut } from "../model/publication/mod.ts";
import { modelOf } from "../model/site.ts";
import type { Engine } from "../pandoc/call.ts";
import { rendered } from "../pandoc/render.ts";
import type { Document } from "../parse/prose/document.ts";
import { isFolderSettings, isTemplateFolder, sidecarsOf } from "../parse/roles.ts";
import { planSinglePage } from "../plan/outputs/single-page.ts";
import type { PlannedPage } from "../plan/types.ts";
import { readCascade } from "../read/cascade.ts";
import { pathInside, readText, realPath, statOrNothing } from "../read/disk.ts";
import { type Project, readProject } from "../read/project.ts";
import { openSources } from "../read/sources.ts";
import { readTheme } from "../read/theme.ts";
import { timeLimitOf } from "../read/time-limit.ts";
import { filesNamedBy } from "../settings/layer.ts";
import { forSinglePage } from "../settings/page-values.ts";
import { makeFolders } from "../write/journal.ts";
import { readTextIfAny } from "../write/manifest.ts";
import { pageCommand, refuseUnlessAllowed } from "./commands.ts";
import { finishedAlone } from "./finish-single.ts";
import { converterOf } from "./parsing/convert.ts";
import { withoutForeignTemplates } from "../parse/prose/foreign-templates.ts";
import { parseFile } from "./parsing/parse-file.ts";
import { prepared } from "./plan-site.ts";
import { publicationOf } from "./publication.ts";
import { readTree } from "./read-tree.ts";
import type { Session } from "./session.ts";
import { siteInputOf } from "./site-input.ts";
import type { BuildOptions, Built } from "./types.ts";
import { trustedTemplates, withoutUntrusted } from "../model/publication/vet.ts";

function writeWhole(file: string, text: string): void {
  const draft = join(dirname(file), `.codeshelf-${process.pid}`);
  makeFolders(dirname(file));
  try {
    writeFileSync(draft, text);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

function targetOf(file: string, { out, overwrite }: BuildOptions): string {
  const name = `${withoutExtension(nameOf(file.replaceAll("\\", "/")))}.html`;
  const target = realPath(
    out === undefined ? join(dirname(file), name) : statOrNothing(out)?.isDirectory() ? join(out, name) : out,
  );
  if (target === file) refuse("usage", file, "--out names the page itself; choose another file");
  if (!overwrite && readTextIfAny(target)?.includes('<meta name="generator" content="codeshelf">') === false) {
    refuse("foreign-file", target, "codeshelf did not write this; move it, or pass --overwrite");
  }
  return target;
}

/** The stages before pandoc renders, over this page and the settings and templates above it. */
async function preparePage(
  project: Project,
  path: string,
  engine: Engine,
  { allowCommands }: BuildOptions,
): Promise<{ page: PlannedPage; problems: Problem[] }> {
  const { source } = project;
  const sources = openSources(source);
  const above = lineageOf(folderOf(path)).flatMap((folder) =>
    readdirSync(join(source, folder))
      .sort()
      .map((name) => inFolder(folder, name)),
  );
  const pathsOf = (fits: (name: string) => boolean): string[] => above.filter((each) => fits(nameOf(each)));
  const { cascade, problems: settingsProblems } = readCascade(
    project,
    sources,
    pathsOf(isFolderSettings),
    (layer, file) => withoutUntrusted(layer, file, project.settings),
  );
  refuseUnlessAllowed(project, [], allowCommands);

  const around = cascade.at(folderOf(path));
  const sidecars = around.frontMatter === "sidecar" ? sidecarsOf(path).map((each) => join(source, each)) : [];
  const { entry, problems: pageProblems } = await parseFile(path, {
    file: join(source, path),
    settings: around,
    languages: [],
    bundle: undefined,
    sidecar: sidecars.filter(statOrNothing).map(readText)[0],
    convert: converterOf(() => Promise.resolve(engine), new Map(), project.settings.timeout),
    limit: timeLimitOf(project.settings.timeout),
    beforePage: pageCommand(project, "beforePage"),
  });
  if (!entry.document)
    refuse(
      "usage",
      join(source, path),
      'this is no page; name a folder, a Markdown file, or a format listed in "formats"',
    );

  const { layer, problems: refused } = withoutUntrusted(entry.document.layer, path, project.settings);
  const settings = cascade.at(folderOf(path), layer);
  const templates = trustedTemplates(project.settings, pathsOf(isTemplateFolder));
  refuseUnlessAllowed(project, settings.filters, allowCommands);
  const { theme, problems: themeProblems } = readTheme(source, templates.folders, filesNamedBy(settings));
  const input = siteInputOf({ source, cascade, entries: [], withheld: new Set(), attachments: new Set(), theme });
  const publication = async (): Promise<WhyLeftOut> => publicationOf(await readTree(project), [], {}).whyLeftOut;
  const { entries, problems: ofTemplate } = withoutForeignTemplates(
    [{ ...entry, document: { ...entry.document, layer } }],
    [theme.builtIn, ...theme.overrides.values()],
  );
  const { input: ready, problems: ofFeatures } = await prepared(
    { ...input, entries },
    { source, readNamed: sources.readNamed, publication },
  );
  const document = ready.entries[0]?.document as Document;
  const { page, problems: planProblems } = planSinglePage(modelOf(input).site, input, document, settings);
  return {
    page,
    problems: [
      ...project.problems,
      ...settingsProblems,
      ...pageProblems,
      ...refused,
      ...templates.problems,
      ...ofTemplate,
      ...ofFeatures,
      ...themeProblems,
      ...planProblems,
    ],
  };
}

export async function runSingle(given: string, options: BuildOptions, session: Session): Promise<Built> {
  const file = realPath(given);
  const source = pathInside(realPath("."), file) === undefined ? dirname(file) : realPath(".");
  try {
    const out = targetOf(file, options);
    const settings = forSinglePage(options.settings ?? {});
    const project = { ...readProject({ ...options, source, settings, out: undefined, inPlace: false }), source, out };
    const path = pathInside(source, file) ?? "";
    const engine = await session.engine(project.pandoc);
    const { page, problems } = await preparePage(project, path, engine, options);
    refuseOnErrors(problems);

    const seconds = project.settings.timeout;
    const results = await rendered([[page]], { engine, jobs: 1, getsOwnCall: () => true, seconds });
    const { text, problems: late } = await finishedAlone(results, project, path);
    problems.push(...late);
    if (fatalAmong(problems, options.strict).length > 0) return { source, problems };

    writeWhole(out, text);
    const counts = { categories: 0, resources: 0, pages: 1, rendered: 1, written: 1, removed: 0 };
    return { source, problems, summary: { home: out, pandoc: { kind: engine.kind, version: engine.version }, counts } };
  } catch (thrown) {
    return { source, problems: problemsOf(thrown) };
  }
}
