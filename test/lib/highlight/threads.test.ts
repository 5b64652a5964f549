import t from "tap";
import { highlight } from "../../../lib/highlight/grammars.js";
import { openThreads } from "../../../lib/highlight/threads.ts";

t.test("threads give what this one gives, each answer to its own question", async (t) => {
  const threads = openThreads(2, 60);
  const asked = [
    [{ code: `// ${"long ".repeat(500_000)}`, language: "plaintext" }],
    [
      { code: "int a = 1;", language: "c" },
      { code: "<b><script>let a</script></b>", language: "html" },
    ],
    [{ code: "echo $HOME", language: "sh" }],
    [{ code: "words", language: "no-such-language" }],
  ];
  t.same(
    await Promise.all(asked.map(threads.highlight)),
    asked.map((pieces) => pieces.map(({ code, language }) => highlight(code, language))),
  );
  await threads.close();
});

t.test("a thread that passes the time limit is ended, and leaves its work undone", async (t) => {
  const threads = openThreads(1, 0.001);
  const slow = threads.highlight([{ code: "int add(int a) { return a; }\n".repeat(100_000), language: "csharp" }]);
  const next = () => threads.highlight([{ code: "int a;", language: "c" }]);
  t.same(await Promise.all([slow, next()]), [[], []]);
  t.same(await next(), []);
  await threads.close();
});
