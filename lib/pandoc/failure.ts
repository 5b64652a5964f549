// Turns pandoc's error message into a problem that names the user's file and line.

import { error, type Problem } from "../core/problem.ts";
import { shorten } from "../core/text.ts";
import type { PlannedPage } from "../plan/types.ts";
import type { Engine, Outcome } from "./call.ts";
import { attachmentsOf, flatName } from "./page-call.ts";

type Failure = Exclude<Outcome, { status: "done" }>;

/**
 * A fatal error is not in pandoc's log, and the bundled pandoc has no exit code. So an error in a template is known by
 * the file and position that it names, as in `"page.html" (line 3, column 1): cause`.
 */
const POSITION = /"(?:\.[\\/])?([^"]+)" \(\w+ (\d+), \w+ \d+\):\s*(.*)/;

export function failureOf(failure: Failure, path: string, engine: Engine, seconds: number): Problem {
  if (failure.status === "timed-out") {
    return error(
      "timeout",
      path,
      undefined,
      `pandoc passed the time limit of ${seconds} s on this page; simplify it, or raise "timeout"`,
    );
  }
  const cause = shorten(failure.message.split(/stack traceback|CallStack|HasCallStack/)[0] ?? "", 400);
  const advice =
    engine.kind === "bundled"
      ? "; the bundled pandoc starts no programs and reads no other files, so try a native one if that is the cause"
      : "";
  return error("pandoc", path, undefined, `pandoc ${engine.version} failed: ${cause}${advice}`);
}

export function pageFailureOf(failure: Failure, page: PlannedPage, engine: Engine, seconds: number): Problem {
  const general = failureOf(failure, page.source || page.path, engine, seconds);
  if (failure.status === "timed-out") return general;
  const [, name = "", line, cause = ""] = POSITION.exec(failure.message) ?? [];
  const template = page.layout.files.get(name);
  if (template) {
    const lastLine = template.text.trimEnd().split("\n").length;
    const message = `template error: ${cause}; close each $if$ and $for$, and write a dollar sign as $$`;
    return error("template", template.path, Math.min(Number(line), lastLine), message);
  }
  const file = attachmentsOf(page).find((each) => failure.message.includes(flatName(each)));
  if (!file) return general;
  const fileLine = new RegExp(`${flatName(file)}(?:"\\])?:(\\d+)`).exec(failure.message)?.[1];
  const message = `${general.message.replaceAll(flatName(file), file.path)} (on ${general.path})`;
  return error("pandoc", file.path, fileLine === undefined ? undefined : Number(fileLine), message);
}
