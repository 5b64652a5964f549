// The public API. Everything exported here is a promise to later releases.

import { isFault, type Problem as Finding } from "./core/problem.ts";
import { runBuild } from "./pipeline/run-build.ts";
import { withSession } from "./pipeline/session.ts";
import type { BuildOptions, Summary } from "./pipeline/types.ts";

export type { BuildOptions };

export type Problem = Finding & { severity: "error" | "warning" };

export type BuildResult = {
  problems: Problem[];
  /** Advice, which fails nothing. */
  notes: Omit<Problem, "severity">[];
} & (({ ok: true } & Summary) | { ok: false });

/**
 * Builds a site. Bad input never throws: it gives `ok: false` and leaves the previous site as it was.
 *
 * ```ts
 * const result = await build({ source: "scripts", out: "public" });
 * if (result.ok) console.log(result.home);
 * ```
 */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const { problems, summary } = await withSession((session) => runBuild(options, session));
  const findings = { problems: problems.filter(isFault), notes: problems.filter((each) => !isFault(each)) };
  return summary ? { ok: true, ...findings, ...summary } : { ok: false, ...findings };
}
