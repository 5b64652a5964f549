// `codeshelf serve` and `--watch`: build, then build again after each change, until Ctrl-C.

import { fatalAmong, refuse } from "../core/problem.ts";
import { openSession } from "../pipeline/session.ts";
import type { BuildOptions, Built } from "../pipeline/types.ts";
import { realPath, statOrNothing } from "../read/disk.ts";
import { temporaryFolder } from "../read/leftovers.ts";
import { readProject } from "../read/project.ts";
import type { Notices } from "../serve/notices.ts";
import { startServer } from "../serve/server.ts";
import { watchSource } from "../serve/watch.ts";
import { buildAndReport, type Loudness } from "./build-command.ts";
import { inReadingOrder, problemLine } from "./report.ts";
import { expectInterrupt } from "./signals.ts";

function noticesOf({ source, problems, previewed }: Built): Notices {
  const warnings = inReadingOrder(problems).filter(({ severity }) => severity === "warning");
  const pageOf = (path: string): string | undefined => previewed?.pages.get(path);
  return {
    waiting: new Map(
      [...(previewed?.waiting ?? [])].flatMap(([path, { cause }]) => {
        const page = pageOf(path);
        return page === undefined ? [] : [[page, cause]];
      }),
    ),
    warnings: warnings.map((each) => ({ page: pageOf(each.path), text: problemLine(source, each) })),
  };
}

/** With a `port`, the site is built with its drafts into a temporary folder and served from there. */
export async function watchCommand(options: BuildOptions & Loudness, port?: number): Promise<number> {
  if (options.source !== undefined && statOrNothing(options.source)?.isFile())
    refuse("usage", realPath(options.source), "only a folder can be watched; name the page's folder");
  const project = readProject(options);
  expectInterrupt();
  const session = openSession({ watching: true });
  const folder = port === undefined ? undefined : realPath(temporaryFolder("codeshelf-preview-").folder);
  const server = folder === undefined || port === undefined ? undefined : await startServer(folder, port);
  if (server && port && server.port !== port) console.error(`Port ${port} is busy, so ${server.port} is used.`);
  const preview = server && folder !== undefined ? { folder, address: server.address } : undefined;

  let { force } = options;
  const rebuild = async (): Promise<void> => {
    const built = await buildAndReport(
      { ...options, force, drafts: Boolean(server) || options.drafts },
      session,
      preview,
    );
    const { source, problems, summary } = built;
    force = false;
    const errors = summary ? [] : fatalAmong(problems, options.strict);
    server?.publish(
      errors.map((problem) => problemLine(source, problem)),
      !summary || summary.counts.written + summary.counts.removed > 0,
      noticesOf(built),
    );
    if (server && (!summary || options.quiet)) console.log(`Serving at ${server.address}`);
  };
  await watchSource(project, rebuild, (file) => session.memory?.forget(file));
  // The watcher keeps the process running.
  return 0;
}
