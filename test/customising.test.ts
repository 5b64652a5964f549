import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { cli, ENGINES, linkFaults, POSIX, ROOT, site, tree, viewOf, write } from "./support/site.ts";

/** example/ with the files printed under one heading of the manual. */
function exampleWith(heading) {
  const section = readFileSync(join(ROOT, "docs/customising.md"), "utf8").split(`## ${heading}\n`)[1].split("\n## ")[0];
  const source = tree();
  cpSync(join(ROOT, "example"), source, { recursive: true });
  return write(
    source,
    Object.fromEntries([...section.matchAll(/^`(.+)`:\n```\w*\n([^]*?)```/gm)].map(([, path, text]) => [path, text])),
  );
}

const EXAMPLES = {
  "Override a template": (t, { texts }) => t.same(texts("Files/index.html", "footer"), ["Kept by R&D and Support"]),
  "Give a category its own layout": (t, { texts }) =>
    t.same(
      ["Files/Backup", "Text"].map((path) => texts(`${path}/index.html`, ".compact a")),
      [["snapshot"], []],
    ),
  "Colours, styles and scripts": (t, { read }) => t.match(read("index.html"), /plum.css">\n<meta name="theme-color"/),
  Translate: (t, { read }) =>
    t.match(read("Data/index.html") + read("archive.html"), /lang="de"[^]*Werkzeuge[^]*2\. März 2025/),
  "Add an output": (t, { read }) =>
    t.match(read("everything.txt"), /^Files\/dedupe.py: Finds files with the same content, and deletes nothing.$/m),
  "Sort and move pages": (t, { attributes }) =>
    t.same(attributes("news/index.html", "h3 a", "href"), [
      "../2025/03/the-shelf-opens/index.html",
      "../2025/05/two-queues/index.html",
    ]),
  "Add a language": (t, { texts }) =>
    t.same(texts("Data/square.fth.html", ".description"), ["Squares the top of the stack"]),
  "Other formats and dialects": (t, { texts }) =>
    t.same(
      [texts("guide.html", "h1"), texts("guide.html", ".prose h2"), texts("guide.html", ".prose em")],
      [["House style"], ["Length"], ["short"]],
    ),
  Cite: (t, { texts }) =>
    t.match(texts("reading.html", ".prose")[0], /\(Kernighan and Plauger 1976\)[^]*Software Tools/),
  "Run a Lua filter": (t, { body }) => t.match(body("index.html"), "<strong>SMALL</strong> tools"),
  "Replace text and run commands": (t, { read }) => t.match(read("index.html"), /in a moment[^]*<p>10<\/p><\/body>/),
};

for (const [heading, check] of Object.entries(EXAMPLES)) {
  for (const [pandoc, options] of /formats|Cite|Lua/.test(heading) ? ENGINES : [["auto", {}]]) {
    t.test(`${heading}, with ${pandoc}`, options, async (t) => {
      const built = await site(exampleWith(heading), { pandoc, allowCommands: /Lua|commands/.test(heading) });
      t.same([built.problems, linkFaults(built.out)], [[], []]);
      check(t, built);
    });
  }
}

t.test("commands and filters need --allow-commands", async (t) => {
  for (const heading of ["Run a Lua filter", "Replace text and run commands"]) {
    t.match(await cli([exampleWith(heading), "-o", tree()]), { exitCode: 2, stderr: /only with --allow-commands/ });
  }
});

t.test("a file's name cannot become a command", POSIX, async (t) => {
  const name = "-$(touch PWNED) `touch PWNED`;'\".md";
  const commands = {
    beforeBuild: "echo made > made.md",
    beforePage: `printf '    %s\\n' {file} "{file}" '{file}'`,
    afterBuild: "touch {out}/done",
  };
  const built = await site({ [name]: "x" }, { settings: { commands }, allowCommands: true });
  t.same(built.texts(name.replace(".md", ".html"), "code"), [Array(3).fill(`./${name}`).join("\n")]);
  t.ok(built.has("made.html") && built.has("done") && !viewOf(built.source).has("PWNED"));
  t.match(
    (await site({ "a.md": "" }, { settings: { commands: { afterPage: "echo no >&2; exit 3" } }, allowCommands: true }))
      .messages,
    "exited with 3: no",
  );
});

t.test("settings apply in one order, and front matter reaches the template", async (t) => {
  const built = await site(
    {
      "codeshelf.yaml": "variables: {a: site, b: site, c: site, d: site}",
      "x/_folder.yaml": "variables: {b: folder, c: folder, d: folder}\ntemplate: bare",
      "x/y/p.md": "---\nvariables: {c: page, d: page}\nmood: <calm>\nversion: 1.10\nroot: forged\n---",
      "_templates/bare.html": "$variables.a$ $variables.b$ $variables.c$ $variables.d$ $mood$ $version$ $root$",
    },
    { settings: { variables: { d: "set" } } },
  );
  t.equal(built.read("x/y/p.html"), "site folder page set &lt;calm&gt; 1.10 ../../\n");
});

for (const [pandoc, options] of ENGINES) {
  t.test(`errors in templates and filters name file and line, with ${pandoc}`, options, async (t) => {
    t.same((await site({ "_templates/footer.html": "ok\ncosts $5\nok" }, { pandoc })).found, [
      "_templates/footer.html:2 template",
    ]);
    t.same((await site({ "_templates/page.html": "\n$heder()$", "a.md": "" }, { pandoc })).found, [
      "_templates/page.html:2 template",
    ]);
    const filtered = { "a.md": "---\nfilters: _f.lua\n---\nA", "_f.lua": "function Str()\n  error('no')\nend" };
    t.same((await site(filtered, { pandoc, allowCommands: true })).found, ["_f.lua:2 pandoc"]);
    t.match(
      (await site({ "a.nosuch": "", "codeshelf.yaml": "formats: nosuch" }, { pandoc })).messages,
      /pandoc .* failed: .*nosuch/,
    );
  });

  t.test(`pandoc's warnings are told apart by type, with ${pandoc}`, options, async (t) => {
    const { found, messages } = await site(
      {
        "codeshelf.yaml": "formats: [rst]",
        "a.rst": "See `included`_.\n\n.. include:: b.rst\n",
        "c.md": "---\nbibliography: _b.bib\nlanguage: xx\n---\n[@translations]",
        "_b.bib": "@book{other, title={T}}",
      },
      { pandoc },
    );
    t.match(found.join(), /^a\.rst:\d include,c\.md pandoc$/);
    t.match(messages, "citation translations not found");
  });
}

t.test("what the bundled pandoc cannot do is a clear error", async (t) => {
  const files = {
    "a.md": "---\nfilters: _f.lua\n---\nA",
    "_f.lua": "function Str() return pandoc.pipe('date', {}, '') end",
  };
  t.match(
    (await site(files, { pandoc: "bundled", allowCommands: true })).messages,
    "the bundled pandoc starts no programs",
  );
});

t.test("one self-contained page", async (t) => {
  const cwd = tree({ "page.md": "# Alone\n\n![p](p.png)", "p.png": "png", "mine.html": "mine" });
  for (const run of [1, 2]) t.equal((await cli(["page.md", "-o", "page.html"], { cwd })).exitCode, 0, `run ${run}`);
  const { read, attributes, texts } = viewOf(cwd);
  t.same(
    [texts("page.html", "h1"), attributes("page.html", "img", "src")],
    [["Alone"], ["data:image/png;base64,cG5n"]],
  );
  t.match(read("page.html"), /<style>[^]*--accent/);
  t.notMatch(read("page.html"), /<link|<script/);
  t.match(await cli(["page.md", "-o", "mine.html"], { cwd }), { exitCode: 1, stderr: /--overwrite/ });
});
