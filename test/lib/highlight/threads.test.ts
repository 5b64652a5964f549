import t from "tap";
import { highlight } from "../../../lib/highlight/grammars.js";
import { openThreads } from "../../../lib/highlight/threads.ts";

t.test("threads give what this one gives, each answer to its own question", async (t) => {
  const threads = openThreads(2, 60);
  const asked = [
    ["int a = 1;", "c"],
    ["<b><script>let a</script></b>", "html"],
    ["echo $HOME", "sh"],
    ["words", "no-such-language"],
    ["words", ""],
  ];
  const answers = await Promise.all(asked.map(([code, language]) => threads.highlight("a", code, language)));
  t.same(
    answers,
    asked.map(([code, language]) => highlight(code, language)),
  );
  t.equal(await threads.highlight("a", "a=b;".repeat(2000), "c"), undefined, "the budget holds");
  await threads.close();
});

t.test("a thread that passes the time limit is ended, and the file is named", async (t) => {
  const threads = openThreads(1, 0.001);
  const slow = threads.highlight("slow.cs", "int add(int a) { return a; }\n".repeat(100_000), "csharp");
  const next = threads.highlight("next.c", "int a;", "c");
  for (const { reason } of await Promise.allSettled([slow, next]))
    t.match(reason.problems, [{ code: "timeout", path: "slow.cs" }]);
  await threads.close();
});
