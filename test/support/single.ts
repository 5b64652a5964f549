import { isFault } from "../../lib/core/problem.ts";
import { runSingle } from "../../lib/pipeline/run-single.ts";
import { openSession } from "../../lib/pipeline/session.ts";

/** `codeshelf page.md`. `found` lists the messages of its faults. */
export async function single(file, options = {}) {
  const session = openSession();
  const built = await runSingle(file, options, session).finally(() => session.close());
  return { ...built, found: built.problems.filter(isFault).map(({ message }) => message) };
}
