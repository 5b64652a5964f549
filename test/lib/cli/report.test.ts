import t from "tap";
import { nativePandocHint, gitHubLine, problemLine } from "../../../lib/cli/report.ts";
import { warning } from "../../../lib/core/problem.ts";

t.test("no name or text steers a terminal or a CI runner", async (t) => {
  const line = (path, message) => problemLine(".", warning("code", path, 1, message));
  t.equal(line("::error::a.sh", "m"), "./::error::a.sh:1: warning: m");
  t.equal(line(" ::a", "m"), "./ ::a:1: warning: m");
  t.equal(line("a.sh", "x\n::error::y\x1b[2J ##[error]z"), "a.sh:1: warning: x ::error::y [2J ## [error]z");
  t.equal(
    gitHubLine(".", warning("code", "a\x1b,b.sh", 2, "50%\x1b[2J\x9b\x07\n::error::x")),
    "::warning file=a %2Cb.sh,line=2,title=code::50%25 [2J %0A::error::x",
  );
});

t.test("only a long build with the bundled pandoc hints at a native one", async (t) => {
  const hint = (kind, rendered, seconds) => nativePandocHint({ pandoc: { kind }, counts: { rendered } }, seconds);
  t.match(hint("bundled", 900, 40), "A native pandoc would build this faster");
  t.notOk(hint("native", 900, 40) ?? hint("bundled", 9, 3) ?? hint("bundled", 0, 40));
});
