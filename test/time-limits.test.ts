import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import t from "tap";
import { cli, POSIX, site, tree } from "./support/site.ts";

const RUNAWAY = `${"a".repeat(60)}!`;
const rule = (stage) => `replace: [{ pattern: "(a+)+$", on: ${stage} }]`;

t.test("a pattern that runs away is one error that names its page", async (t) => {
  const pages = { "p.md": RUNAWAY, "q.md": RUNAWAY };
  const built = await site({ ...pages, "codeshelf.yaml": `timeout: 0.5\n${rule("source")}` });
  t.same(built.found, ["p.md timeout"]);
  t.match(built.messages, 'the "replace" pattern (a+)+$ passed the time limit of 0.5 s');

  const late = await site({ "p.md": `---\n${rule("html")}\n---\nText\n\n${RUNAWAY}`, "codeshelf.yaml": "timeout: 4" });
  t.same(late.found, ["p.md timeout"]);

  const settings = 'timeout: 0.5\ncheck: { patterns: { Author: "^(a+)+$" } }';
  const checked = await cli(["check", tree({ "a.sh": `# Author: ${RUNAWAY}`, "codeshelf.yaml": settings })]);
  t.match(checked, { exitCode: 1, all: /a\.sh: error: the "check.patterns" pattern .* passed the time limit/ });
});

t.test("Ctrl-C ends a pattern that runs away", POSIX, async (t) => {
  const settings = `timeout: 500\n${rule("source")}\ncommands: { beforePage: touch started }`;
  const source = tree({ "p.md": RUNAWAY, "codeshelf.yaml": settings });
  const build = cli([source, "-o", tree(), "--allow-commands"]);
  while (!existsSync(join(source, "started"))) await setTimeout(20);
  await setTimeout(300);
  build.kill("SIGINT");
  const [code, signal] = await once(build, "exit");
  t.ok(signal === "SIGINT" || code === 130, `${code} ${signal}`);
});

t.test("code that is too costly to highlight stays plain, and whole", async (t) => {
  const words = "the build printed these words\n".repeat(2400);
  const built = await site({
    "log.md": `\`\`\`csharp\nint a = 1;\n\`\`\`\n\n\`\`\`csharp\nint ${words}\`\`\``,
    "a.c": `// Description: Long names\nint ${`${"a".repeat(990)}\n`.repeat(900)}`,
  });
  t.same(built.found, []);
  t.same(built.texts("log.html", "pre"), ["int a = 1;", `int ${words.trimEnd()}`]);
  t.same(built.texts("log.html", ".hljs-built_in"), ["int"]);
  t.same(built.texts("a.c.html", ".hljs-type"), []);
  t.match(built.read("a.c.html"), 'id="L901"');
});
