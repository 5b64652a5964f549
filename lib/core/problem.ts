// Problems are values: every stage returns them, and the command line prints them once.

export type Problem = {
  /** A note is advice, and fails nothing. */
  severity: "error" | "warning" | "note";
  /** The kind of problem, such as `broken-link`. */
  code: string;
  /** Relative to the source, absolute for a file elsewhere, empty when no file is at fault. */
  path: string;
  line?: number | undefined;
  /** What is wrong and, after a semicolon, what to do about it. */
  message: string;
};

export function error(code: string, path: string, line: number | undefined, message: string): Problem {
  return { severity: "error", code, path, line, message };
}

export function warning(code: string, path: string, line: number | undefined, message: string): Problem {
  return { severity: "warning", code, path, line, message };
}

export function note(code: string, path: string, line: number | undefined, message: string): Problem {
  return { severity: "note", code, path, line, message };
}

/** Whether it fails `check`, and a build under `--strict`. */
export function isFault(problem: Problem): problem is Problem & { severity: "error" | "warning" } {
  return problem.severity !== "note";
}

/** The problems for which a build must write nothing. */
export function fatalAmong(problems: Problem[], strict = false): Problem[] {
  return problems.filter(strict ? isFault : isError);
}

export function isError(problem: Problem): boolean {
  return problem.severity === "error";
}

export function distinctProblems(problems: Problem[]): Problem[] {
  const byText = new Map(problems.map((each) => [[each.path, each.line, each.message].join("\n"), each]));
  return [...byText.values()];
}

/** An exception that carries problems out of a step after which the build cannot go on. */
export class Refusal extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.problems = problems;
  }
}

/** Runs `work`, and throws a `Refusal` if it takes too long. The message names `task` and the file at `path`. */
export type TimeLimit = <Result>(path: string, task: string, work: () => Result) => Result;

export function refuse(code: string, path: string, message: string): never {
  throw new Refusal([error(code, path, undefined, message)]);
}

export function refuseOnErrors(problems: Problem[]): void {
  if (problems.some(isError)) throw new Refusal(problems);
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOSPC: "the disk is full; free some space and build again",
  EDQUOT: "the disk quota is used up; free some space and build again",
  EACCES: "permission denied; check the file's owner and mode",
  EPERM: "the operation is not permitted; check the file's owner, and that no program holds it open",
  EROFS: "the file system is read-only; choose another --out",
  ENOENT: "no such file or folder",
  ENOTDIR: "a file stands where a folder is needed",
  EISDIR: "a folder stands where a file is needed",
  ENAMETOOLONG: "the name is too long for this file system; shorten it",
};

/** Whatever was thrown, as problems, so that no stack trace reaches the user. */
export function problemsOf(thrown: unknown, fallbackPath = ""): Problem[] {
  if (thrown instanceof Refusal) return thrown.problems;
  const { code, path } = (thrown ?? {}) as { code?: string; path?: string };
  const message = SYSTEM_CAUSES[code ?? ""] ?? messageOf(thrown);
  // A full disk is not caused by one file, so it gets no path and is reported once.
  const culprit = code === "ENOSPC" || code === "EDQUOT" ? "" : (path ?? fallbackPath);
  return [error(code ? "file-system" : "unexpected", culprit, undefined, message)];
}
