// `codeshelf page.md -o page.html`: one page with its styles and images inside it.

import { renameSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { lookup } from "mrmime";
import { decodePath, folderOf, inFolder, lineageOf, nameOf, resolvePath, withoutExtension } from "../core/paths.ts";
import { isError, type Problem, problemsOf, refuse, refuseOnErrors, warning } from "../core/problem.ts";
import type { Rewriter } from "../finish/links.ts";
import { finishPage } from "../finish/page.ts";
import { buildModel } from "../model/site.ts";
import { renderPages } from "../pandoc/render.ts";
import { sidecarsOf } from "../parse/roles.ts";
import { planSinglePage } from "../plan/single.ts";
import { pathInside, readInside, readText, realPath, statOrNothing } from "../read/disk.ts";
import { highlight } from "../read/highlighter.ts";
import { type Project, readProject } from "../read/project.ts";
import { readTheme } from "../read/theme.ts";
import { filesNamedBy } from "../settings/layer.ts";
import { readTextIfAny } from "../write/manifest.ts";
import type { BuildOptions, Built } from "./build.ts";
import { refuseUnlessAllowed, runCommands } from "./commands.ts";
import { converterOf } from "./convert.ts";
import { loadFile } from "./load.ts";
import { modelInputOf } from "./model-input.ts";
import { readCascade } from "./read-source.ts";
import type { Session } from "./session.ts";

/** Other links stay as written, there being no site for them to lead into. */
function imageInliner({ source }: Project, page: string, problems: Problem[]): Rewriter {
  return ({ kind, text }) => {
    if (kind !== "file") return undefined;
    const path = resolvePath(folderOf(page), decodePath(text.replace(/[?#].*/s, "")));
    try {
      if (path === undefined) throw new Error("outside");
      return `data:${lookup(path) ?? "application/octet-stream"};base64,${readInside(source, path).toString("base64")}`;
    } catch {
      problems.push(
        warning(
          "broken-link",
          page,
          undefined,
          `"${text}" is missing, hidden, over 5 MB or outside ${source}, so it is not embedded; correct the path`,
        ),
      );
      return undefined;
    }
  };
}

function writeWhole(file: string, text: string): void {
  const draft = join(dirname(file), `.codeshelf-${process.pid}`);
  mkdirSync(dirname(file), { recursive: true });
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

export async function runSingle(given: string, options: BuildOptions, session: Session): Promise<Built> {
  const file = realPath(given);
  const root = pathInside(realPath("."), file) === undefined ? dirname(file) : realPath(".");
  try {
    const target = targetOf(file, options);
    const project = {
      ...readProject({ ...options, source: root, out: undefined, inPlace: false }),
      source: root,
      out: target,
    };
    const path = pathInside(root, file) ?? "";
    const foldersWith = (name: string): string[] =>
      lineageOf(folderOf(path)).filter((folder) => statOrNothing(join(root, inFolder(folder, name))));
    const cascade = readCascade(project, foldersWith("_folder.yaml"));
    refuseUnlessAllowed(project, [], options.allowCommands);
    const engine = await session.engine(project.pandoc);
    const seconds = project.settings.timeout;
    const around = cascade.at(folderOf(path));
    const sidecars = around.frontMatter === "sidecar" ? sidecarsOf(path).map((each) => join(root, each)) : [];
    const sidecar = sidecars.filter(statOrNothing).map(readText)[0];
    const convert = converterOf(() => Promise.resolve(engine), new Map(), seconds);
    const loading = {
      project,
      settings: around,
      languages: [],
      bundle: undefined,
      sidecar,
      convert,
      runsCommands: true,
    };
    const { entry, problems } = await loadFile(path, loading);
    if (!entry.document)
      refuse("usage", file, 'this is no page; name a folder, a Markdown file, or a format listed in "formats"');
    const settings = cascade.at(folderOf(path), entry.document.layer);
    refuseUnlessAllowed(project, settings.filters, options.allowCommands);
    const { theme, problems: themeProblems } = readTheme(root, foldersWith("_templates"), filesNamedBy(settings));
    const { site } = buildModel(await modelInputOf(project, { cascade, entries: [], theme, problems: [] }));
    const { page, problems: planProblems } = planSinglePage(site, theme, entry.document, settings);
    problems.push(...themeProblems, ...planProblems);
    refuseOnErrors(problems);

    let html = "";
    problems.push(
      ...(await renderPages([page], {
        engine,
        jobs: 1,
        batch: false,
        seconds,
        onPage: (_, rendered) => (html = rendered),
      })),
    );
    const { text } = finishPage(page, html, {
      rewriterFor: () => imageInliner(project, path, problems),
      highlight,
      readSource: () => "",
      readPage: () => "",
    });
    if (problems.some((problem) => options.strict || isError(problem))) return { source: root, problems };
    writeWhole(target, await runCommands(project, "afterPage", page.path, text));
    const counts = { categories: 0, resources: 0, pages: 1, rendered: 1, written: 1, removed: 0 };
    return {
      source: root,
      problems,
      summary: { home: target, pandoc: { kind: engine.kind, version: engine.version }, counts },
    };
  } catch (thrown) {
    return { source: root, problems: problemsOf(thrown) };
  }
}
