// A long page goes to pandoc with its plain words abbreviated, which must change nothing in the HTML.

import fc from "fast-check";
import t from "tap";
import { abbreviate } from "../lib/pandoc/abbreviate.ts";
import { readerFor } from "../lib/pandoc/dialect.ts";
import { ENGINES, session, site } from "./support/site.ts";

const PIECES = [
  ...["so two words", " and then, more. Yes", " a-b/c.d 12", " one cafe\u0301 here", " ", "  ", "\t", "x", "é"],
  ...["\n", "\n\n", "\n- ", "\n* ", "\n1. ", "\n> ", "\n    ", "\n# ", "\n---\n", "\n```", "\n~~~ "],
  ...[
    "*",
    "**",
    "_",
    "`",
    "~~",
    "\\",
    "&amp;",
    "&",
    ";",
    '"',
    "[",
    "]",
    "](",
    ")",
    "(",
    "![",
    "<",
    ">",
    "$",
    "{=html}",
  ],
  ...["](https://a.example/b/c)", "](https://a.example/v.mp4)", "[https://a.example/b](https://a.example/b)"],
  ...[
    "<a href title>",
    "[a Two Words]",
    "\n\n[a two words]: /to\n\n",
    "[^a b c]",
    "\n\n| a b c | d |\n|-|-|\n| e f g | ",
  ],
];
const text = fc.array(fc.constantFrom(...PIECES), { minLength: 8, maxLength: 30 }).map((pieces) => pieces.join(""));

const RENDER_ALL = `function Pandoc(document)
  local html = {}
  for markdown in io.open("texts", "rb"):read("a"):gmatch("([^\\1]*)\\1") do
    html[#html + 1] = pandoc.write(pandoc.read(markdown .. "\\n", READER), "html5", { wrap_text = "wrap-none", html_math_method = "mathml" }) .. "<!--end-->"
  end
  return pandoc.Pandoc({ pandoc.RawBlock("html", table.concat(html)) })
end`;

async function htmlOf(engine, texts) {
  const files = {
    texts: texts.map((each) => `${each}\x01`).join(""),
    "all.lua": RENDER_ALL.replace("READER", JSON.stringify(readerFor("gfm", engine.version))),
    "body.html": "$body$",
    "empty.md": "",
  };
  const call = {
    files,
    input: "empty.md",
    from: "commonmark",
    to: "html5",
    template: "body.html",
    filters: ["all.lua"],
  };
  const { output, message } = await engine.run(call, { seconds: 120 });
  return output?.split("<!--end-->") ?? [message];
}

for (const [name, options] of ENGINES)
  t.test(`random Markdown gives the same HTML with ${name}`, options, async (t) => {
    const engine = await session.engine(name);
    const changed = fc
      .sample(text, { seed: 27, numRuns: 300 })
      .map((whole) => ({ whole, ...abbreviate(whole) }))
      .filter(({ whole, markdown }) => markdown !== whole);
    const html = await htmlOf(
      engine,
      changed.flatMap(({ whole, markdown }) => [whole, markdown]),
    );
    t.ok(changed.length > 80 && html.length > 2 * changed.length, html[0]);
    const differing = changed.filter(({ restore }, at) => restore(html[2 * at + 1]) !== html[2 * at]);
    t.same(
      differing.map(({ whole }) => whole),
      [],
    );
  });

t.test("a long page is abbreviated, unless a template looks at its text", async (t) => {
  const page = { "long.md": "- [One](https://a.example/1) feeds the hens\n".repeat(100) };
  const inputOf = ({ calls }) => calls.map(({ files }) => String(files["pandoc-input.md"] + files.jobs)).join();
  for (const batch of [true, false]) {
    const built = await site(page, { batch });
    t.notMatch(inputOf(built), "a.example");
    t.equal(built.body("long.html").match(/href="https:\/\/a.example\/1"[^>]*>One<\/a> feeds the hens</g).length, 100);
  }
  const piped = await site({ ...page, "_templates/page.html": "$body/uppercase$" });
  t.match(piped.read("long.html"), "FEEDS THE HENS");
});
