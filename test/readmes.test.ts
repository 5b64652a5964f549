// What GitHub shows of a README besides its text: its pictures, diagrams and links, and which file it is.

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import t from "tap";
import { CHROMIUM, launch } from "./support/browser.ts";
import { ENGINES, linkFaults, needs, POSIX, site, tree, write } from "./support/site.ts";

const svg = (id) => `<svg xmlns="http://www.w3.org/2000/svg" id="${id}" width="9" height="9"/>`;
const scriptsIn = (...folders) =>
  Object.fromEntries(
    folders.flatMap((folder) => ["a", "b"].map((name) => [`${folder}/${name}.sh`, `# Does ${name} in ${folder}`])),
  );

t.test("hidden pictures are published because a page shows them", async (t) => {
  const built = await site({
    "README.md": '![a](.github/a.svg?raw=true) <img src="_images/b.svg"> ![c](_images/c.svg) [d](.github/D.md)',
    "draft.md": "---\ndraft: true\n---\n![e](_images/e.svg)",
    ".gitignore": "c.svg",
    ".github/D.md": "D",
    ".github/a.svg": svg("a"),
    ...Object.fromEntries([..."bce"].map((name) => [`_images/${name}.svg`, svg(name)])),
  });
  const shown = () => built.attributes("index.html", ".prose img", "src").slice(0, 2).map(built.read);
  t.same(shown(), [svg("a"), svg("b")]);
  t.same(
    [..."ce"].filter((name) => built.has(`assets/codeshelf/shown/-images/${name}.svg`)),
    [],
  );
  t.match(built.messages, /c\.svg, which is left out, as git ignores/);
  t.match(built.messages, /D\.md, which is left out.*"include"/);
  write(built.source, { "_images/b.svg": svg("new") });
  await site(built.source, { out: built.out });
  t.same(shown(), [svg("a"), svg("new")]);
});

t.test("links that only GitHub understands", async (t) => {
  const built = await site({
    "codeshelf.yaml": "repository: https://github.com/o/r",
    "README.md":
      "# A\n## Usage\n[1](#Usage) [2](../../issues/new) [3](../../blob/main/a.sh) [4](a.sh?raw=true) [5](data/)",
    "a.sh": "# Greets the user",
    "data/deep/a.txt": "",
  });
  t.same(built.found, []);
  t.same(built.attributes("index.html", ".prose p a", "href"), [
    "#usage",
    "https://github.com/o/r/issues/new",
    "a.sh.html",
    "a.sh",
    "https://github.com/o/r/tree/HEAD/data",
  ]);
});

t.test("a symlinked README's links start from either end", POSIX, async (t) => {
  const source = tree({ "docs/guide.md": "# G\n[a](a.md) [b](docs/a.md)", "docs/a.md": "A" });
  symlinkSync("docs/guide.md", join(source, "README.md"));
  t.same((await site(source)).attributes("index.html", ".prose p a", "href"), ["docs/a.html", "docs/a.html"]);
});

t.test("with no root README, GitHub's fallbacks introduce the site", async (t) => {
  for (const folder of [".github", "docs"]) {
    const built = await site({ [`${folder}/README.md`]: "# Tools\n\nSee [a](../x/a.sh).", ...scriptsIn("x") });
    t.same([built.catalog().categories[0].title, built.found, linkFaults(built.out)], ["Tools", [], []], folder);
  }
});

for (const [pandoc, options] of ENGINES) {
  t.test(`a README in another format introduces its folder, with ${pandoc}`, options, async (t) => {
    const readmes = {
      "adoc/README.adoc": "= Widgets\n\nSmall *widgets*, and link:gone.html[more].",
      "org/README.org": "#+title: Gizmos\n\nSmall *gizmos*.",
      "rst/README.rst": "Gadgets\n=======\n\nSmall **gadgets**.",
      "text/README": "# <b>Plain</b>\n```\n  as typed",
      "both/README.txt": "Second",
    };
    const files = { ...readmes, "both/README.md": "First", ...scriptsIn("adoc", "org", "rst", "text", "both") };
    const built = await site(files, { pandoc });
    t.same(built.found, []);
    t.same(
      built
        .catalog()
        .categories.map(({ title }) => title)
        .sort(),
      ["Gadgets", "Gizmos", "Home", "Widgets", "both", "text"],
    );
    t.match(built.read("rst/index.html"), "Small <strong>gadgets</strong>");
    t.match(built.read("org/index.html"), "Small <strong>gizmos</strong>");
    t.match(built.read("adoc/index.html"), pandoc === "bundled" ? "<strong>widgets</strong>" : "widgets");
    t.equal(built.texts("text/index.html", "pre code")[0].trim(), readmes["text/README"]);
    t.notMatch(built.read("both/index.html"), "Second");
    t.same(Object.keys(readmes).map(built.read), Object.values(readmes), "each stays a file");
  });
}

t.test("each block takes the direction of its words", async (t) => {
  const built = await site({ "a.md": "rsync پوشه را کپی می‌کند\n\nIn English.\n\n    ls -l", "b.md": "Plain." });
  t.same(built.attributes("a.html", ".prose p", "dir"), ["rtl", "ltr"]);
  t.equal(built.body("b.html"), "<p>Plain.</p>");
});

t.test("deep nesting is text below its limit, and every broken link has its line", async (t) => {
  const links = Array.from({ length: 5000 }, (_, at) => `[a](gone-${at}.md)\n`).join("\n");
  const built = await site({
    "div.md": `${"<div>".repeat(5000)}end`,
    "quote.md": `${">".repeat(1000)} end`,
    "links.md": links,
  });
  for (const page of ["div.html", "quote.html"]) t.match(built.body(page), "end");
  t.equal(built.messages.match(/deeper than the limit of 512/g).length, 2);
  t.ok(built.found.includes("links.md:9999 broken-link"));
});

t.test("diagrams and pictures follow the theme button", needs(CHROMIUM, "Chromium"), async (t) => {
  const built = await site({
    "README.md": [
      "```mermaid\ngraph TD; Start-->Stop\n```\n\n```mermaid\nnonsense\n```",
      "![l](l.svg#gh-light-mode-only) ![d](d.svg#gh-dark-mode-only)",
      '<picture><source media="(prefers-color-scheme: dark)" srcset="d.svg"><img src="l.svg" alt="p"></picture>',
    ].join("\n\n"),
    "other.md": "No diagram",
    "l.svg": svg("l"),
    "d.svg": svg("d"),
  });
  t.notMatch(built.read("other.html"), "diagrams.js");
  const browser = await launch();
  t.teardown(() => browser.close());
  const tab = await browser.newPage({ colorScheme: "light" });
  await tab.goto(pathToFileURL(join(built.out, "index.html")).href);
  const shown = () =>
    tab.locator(".prose img:visible").evaluateAll((images) => images.map((each) => each.currentSrc.at(-5)));
  const fill = () =>
    tab
      .locator(".diagram .node rect")
      .first()
      .evaluate((node) => getComputedStyle(node).fill);
  const light = await fill();
  t.match(await tab.locator(".diagram").innerText(), /Start\s+Stop/);
  t.match(await tab.locator(".diagram-error:visible").innerText(), /No diagram type/);
  t.same(await shown(), ["l", "l"]);

  const first = await tab.locator(".diagram svg").elementHandle();
  await tab.locator("button.theme").click();
  await first.waitForElementState("hidden");
  await tab.waitForFunction(() => document.querySelector("picture img").currentSrc.endsWith("d.svg"));
  t.same(await shown(), ["d", "d"]);
  t.not(await fill(), light);
});

t.test("on a dark phone a wide diagram scrolls, and a pie is light", needs(CHROMIUM, "Chromium"), async (t) => {
  const chain = Array.from({ length: 12 }, (_, at) => `Step${at}`).join("-->");
  const built = await site({
    "README.md": `~~~mermaid\ngraph LR; ${chain}\n~~~\n\n~~~mermaid\npie\n"a": 2\n"b": 1\n~~~`,
  });
  const browser = await launch();
  t.teardown(() => browser.close());
  const tab = await browser.newPage({ colorScheme: "dark", viewport: { width: 390, height: 700 } });
  await tab.goto(pathToFileURL(join(built.out, "index.html")).href);
  const fill = await tab
    .locator("path.pieCircle")
    .first()
    .evaluate((node) => getComputedStyle(node).fill);
  t.ok(
    fill.match(/\d+/g).every((channel) => channel > 100),
    fill,
  );
  t.ok((await tab.locator(".nodeLabel").first().boundingBox()).height > 11);
  t.ok(
    await tab
      .locator(".diagram")
      .first()
      .evaluate((node) => node.scrollWidth > 2 * node.clientWidth),
  );
  t.equal(await tab.evaluate("document.documentElement.scrollWidth"), 390);
});
