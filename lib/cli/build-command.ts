// `codeshelf build`, for a folder or a single page.

import { runBuild } from "../pipeline/run-build.ts";
import { type Session, withSession } from "../pipeline/session.ts";
import type { BuildOptions, Built, Hooks } from "../pipeline/types.ts";
import { statOrNothing } from "../read/disk.ts";
import { cardsLine, closingLine, exitCodeOfFailure, nativePandocHint, problemLines, tally } from "./report.ts";

export type Loudness = { quiet?: boolean | undefined; verbose?: boolean | undefined };

/** A process that watches gives the hint only once. */
const hinted = new WeakSet<Session>();

function shellWord(word: string): string {
  return /^[\w=+./:\\-]+$/.test(word)
    ? word
    : process.platform === "win32"
      ? `"${word}"`
      : `'${word.replaceAll("'", "'\\''")}'`;
}

function progressOnTerminal({ quiet }: Loudness): { show: Hooks["onProgress"]; clear(): void } {
  const visible = process.stderr.isTTY && !quiet;
  let shownAt = 0;
  return {
    show(done, total) {
      if (!visible || performance.now() - shownAt < 80) return;
      shownAt = performance.now();
      process.stderr.write(`\r\x1b[KRendering ${done} of ${total} pages`);
    },
    clear: () => void (shownAt > 0 && process.stderr.write("\r\x1b[K")),
  };
}

/** Builds once and prints the outcome. `address` is what to open, if not the home page's file. */
export async function buildAndReport(
  options: BuildOptions & Loudness,
  session: Session,
  preview?: { folder: string; address: string },
): Promise<Built> {
  const start = performance.now();
  const progress = progressOnTerminal(options);
  const { source } = options;
  const onWait = options.quiet ? undefined : console.error;
  const built =
    source !== undefined && statOrNothing(source)?.isFile()
      ? await (await import("../pipeline/run-single.ts")).runSingle(source, options, session)
      : await runBuild(options, session, { onProgress: progress.show, onWait, preview: preview?.folder });
  progress.clear();
  const { summary, problems, byHand } = built;
  // After a successful build, one count replaces the warnings about missing headers.
  const shown = summary && !options.verbose ? problems.filter(({ code }) => code !== "missing-header") : problems;
  if (!options.quiet || !summary)
    for (const line of problemLines({ ...built, problems: shown }, options.verbose ?? false)) console.error(line);
  if (!summary && exitCodeOfFailure(problems) === 1)
    console.error(`Failed with ${tally(problems)}${options.strict ? " under --strict" : ""}.`);
  if (options.quiet || !summary) return built;
  if (byHand) console.log(`To render a page by hand:\n  pandoc ${byHand.map(shellWord).join(" ")}`);
  if (options.verbose) console.log(`pandoc rendered ${summary.counts.rendered} of the site's files.`);
  if (summary.counts.resources > 0) console.error(cardsLine(summary.counts, problems.length - shown.length));
  const seconds = (performance.now() - start) / 1000;
  const hint = nativePandocHint(summary, seconds);
  if (hint && !hinted.has(session)) console.error(hint);
  if (hint) hinted.add(session);
  console.log(closingLine(summary, problems, seconds, preview?.address));
  return built;
}

export async function buildCommand(options: BuildOptions & Loudness): Promise<number> {
  const { summary, problems } = await withSession((session) => buildAndReport(options, session));
  return summary ? 0 : exitCodeOfFailure(problems);
}
