import t from "tap";
import { askGit } from "../../../lib/read/git.ts";

t.test("a git that fails is told from one that is missing", async (t) => {
  const folder = t.testdir();
  t.match(await askGit(folder, ["no-such-command"]), { failure: /^git failed: .*no-such-command/ });
  const { PATH } = process.env;
  t.teardown(() => (process.env.PATH = PATH));
  process.env.PATH = folder;
  t.same(await askGit(folder, ["--version"]), { failure: "git was not found; install it" });
});
