// Stops a regular expression that backtracks for too long. A timer or signal handler cannot, since a match never
// yields.

import { createContext, Script } from "node:vm";
import { lazily } from "../core/collections.ts";
import { error, Refusal, type TimeLimit } from "../core/problem.ts";

const sandbox = lazily(() => ({ script: new Script("work()"), context: createContext({}) }));

/** The sandbox consumed the SIGINT, so this sends it again to the process's own listeners. */
function passOnInterrupt(): void {
  if (!process.emit("SIGINT", "SIGINT")) process.kill(process.pid, "SIGINT");
}

function overTime(path: string, task: string, seconds: number): Refusal {
  const message = `${task} passed the time limit of ${seconds} s on this file; simplify it, or raise "timeout"`;
  return new Refusal([error("timeout", path, undefined, message)]);
}

/** After one timeout every call fails at once. Otherwise a slow pattern would use up the limit again on each page. */
export function timeLimitOf(seconds: number): TimeLimit {
  let failure: Refusal | undefined;
  return <Result>(path: string, task: string, work: () => Result): Result => {
    if (failure) throw failure;
    const { script, context } = sandbox();
    try {
      context["work"] = work;
      return script.runInContext(context, { timeout: Math.ceil(seconds * 1000), breakOnSigint: true }) as Result;
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") passOnInterrupt();
      else if (code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw thrown;
      throw (failure = overTime(path, task, seconds));
    } finally {
      context["work"] = undefined;
    }
  };
}
