import t from "tap";
import { problemsOfContent } from "../../../lib/core/odd-files.ts";
import { error, Refusal } from "../../../lib/core/problem.ts";

t.test("only a fault of the one file becomes a warning", async (t) => {
  const failure = (code) => Object.assign(new Error(code), { code, path: "/abs/a.sh" });
  t.match(problemsOfContent(failure("EACCES"), "a.sh"), [{ severity: "warning", path: "a.sh", message: /permission/ }]);
  t.match(problemsOfContent(failure("EMFILE"), "a.sh"), [{ severity: "error" }]);
  t.match(problemsOfContent(new Refusal([error("front-matter", "a.md", 2, "")]), "a.md"), [{ severity: "error" }]);
});
