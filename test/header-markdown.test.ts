import t from "tap";
import { site } from "./support/site.ts";

t.test("Markdown in a long header field is rendered, under the limits on HTML and without findings", async (t) => {
  const about = ["# Mute takes", "Mutes **quiet** takes. <script>alert(1)</script>", "- [Help](gone.md)\n- $\\nope{$"];
  const built = await site({
    "codeshelf.yaml": "trust: owner\nrawHtml: keep\ntrusted: ['*']",
    "Mute takes.lua": `-- @description Mutes takes\n-- @about\n${about.join("\n\n").replace(/^/gm, "--   ")}\nrun()`,
  });
  const page = "Mute takes.lua.html";
  t.same(built.found, []);
  t.same(
    ["strong", "h1", "h2", "script"].map((name) => built.texts(page, `.prose ${name}`)),
    [["quiet"], [], [], []],
  );
  t.equal(built.texts(page, ".prose li")[0], "Help");
  t.notMatch(built.texts(page, ".manual").join(), "quiet");
});
