import t from "tap";
import { error, fatalAmong, note, warning } from "../../../lib/core/problem.ts";

t.test("a note fails nothing, and a warning only a strict build", async (t) => {
  const problems = [error, warning, note].map((make) => make("code", "a.sh", 1, "text"));
  t.same(fatalAmong(problems), problems.slice(0, 1));
  t.same(fatalAmong(problems, true), problems.slice(0, 2));
});
