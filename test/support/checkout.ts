import { execFileSync } from "node:child_process";
import { tree, write } from "./site.ts";

/** A new git repository. `commit` writes files and commits everything, at noon on `day`. */
export function newCheckout(files = {}) {
  const root = tree(files);
  const settings = [
    "user.name=Committer",
    "user.email=committer@example.org",
    "commit.gpgSign=false",
    "core.autocrlf=false",
  ];
  const run = (args, env = {}) =>
    execFileSync("git", [...settings.flatMap((each) => ["-c", each]), ...args], {
      cwd: root,
      env: { ...process.env, ...env },
      encoding: "utf8",
      stdio: "pipe",
    });
  const git = (...args) => run(args);
  function commit(day, message, more = {}) {
    write(root, more);
    git("add", "-A");
    run(["commit", "-m", message], { GIT_COMMITTER_DATE: `${day}T12:00:00Z`, GIT_AUTHOR_DATE: `${day}T12:00:00Z` });
    return git("rev-parse", "HEAD").trim();
  }
  git("init", "-b", "main");
  return { root, git, commit };
}
