import { join } from "node:path";
import { pathToFileURL } from "node:url";
import t from "tap";
import { CHROMIUM, launch } from "./support/browser.ts";
import { cli, filesIn, needs, site, tree, viewOf } from "./support/site.ts";

const RUN = "console.log(1234+1)";
const SCRIPT = `<script>${RUN}</script>`;
const HTML = `${SCRIPT}<img src="data:," onerror="${RUN}"><a href="javascript:${RUN}">link</a>`;
const TEXT = JSON.stringify(`"'></title>${HTML}`);
const page = (settings, body = "Text") => `---\n${settings}\n---\n${body}\n`;
const notebook = (outputs) =>
  JSON.stringify({ nbformat: 4, cells: [{ cell_type: "code", source: ["# Plots"], outputs }], metadata: {} });

/** Each of these runs a script on a site that trusts everyone. */
const ROUTES = {
  "js.html": { "js.md": page("js: run.js"), "run.js": RUN },
  "head.html": { "head.md": page(`head: ${SCRIPT}`) },
  "raw.html": { "raw.md": page("rawHtml: keep", HTML) },
  "fragment.html": { "fragment.html": page("title: F", SCRIPT) },
  "replace.html": { "replace.md": page(`replace: {pattern: </body>, with: "${SCRIPT}", on: html}`) },
  "liquid.html": { "liquid.md": page(`expand: true\nfoot: ${SCRIPT}`, "{{ page.title }}") },
  "snippet.html": {
    "snippet.md": page("expand: true\nrawHtml: keep", '{% include "s.md" %}'),
    "_includes/s.md": HTML,
  },
  "talk.html": {
    "talk.md": page("slides: true\nrawHtml: keep", `## A {data-background-iframe="javascript:${RUN}"}\n\n${HTML}`),
  },
  "folder/index.html": { "folder/_folder.yaml": `foot: ${SCRIPT}`, "folder/README.md": "# F" },
  "themed/index.html": { "themed/_templates/footer.html": SCRIPT, "themed/README.md": "# T" },
  "book/a.ipynb.html": {
    "book/_folder.yaml": "rawHtml: keep",
    "book/a.ipynb": notebook([{ output_type: "display_data", data: { "text/html": [HTML] } }]),
  },
  "app/app.html": { "app/app.html": `<!DOCTYPE html><title>App</title><script src="../run.js"></script>` },
  "picture.svg": { "picture.svg": `<svg xmlns="http://www.w3.org/2000/svg" onload="${RUN}"/>` },
  "assets/codeshelf/own/-x/a.html": { "copy.md": page("css: _x/a.html"), "_x/a.html": SCRIPT },
};

/** What a contributor may still set stays text. */
const HARMLESS = {
  "text.md": page(
    `title: ${TEXT}\ndescription: ${TEXT}\nauthor: ${TEXT}\ntags: [${TEXT}]\nterms: [${TEXT}]\nimage: "javascript:${RUN}"\n` +
      `permalink: /text.htmx\nmarkdown: markdown\nstrings: {search: ${TEXT}, note: ${TEXT}}`,
    `${HTML}\n\n[a](javascript:${RUN}){onclick="${RUN}"}\n\n> [!NOTE]\n> x`,
  ),
  "code/_folder.yaml": `strings: {copy: ${TEXT}, copied: ${TEXT}}`,
  "code/a.sh": `# Description: ${HTML}\n# URL: javascript:${RUN}\necho '${HTML}'`,
  "plain.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
};
const FILES = Object.assign({}, HARMLESS, ...Object.values(ROUTES));

async function pagesThatRun(browser, out, paths) {
  const ran = new Set();
  const tab = await browser.newPage();
  let current;
  tab.on("console", (message) => message.text() === "1235" && ran.add(current));
  for (current of paths) {
    await tab.goto(pathToFileURL(join(out, current)).href);
    if (await tab.evaluate(() => document.querySelector("[href^='javascript:' i], [onclick], iframe") !== null))
      ran.add(current);
  }
  return [...ran];
}

t.test("contributed files run scripts, but none under trust: owner", needs(CHROMIUM, "Chromium"), async (t) => {
  const browser = await launch();
  t.teardown(() => browser.close());
  const open = await site(FILES);
  t.same(await pagesThatRun(browser, open.out, Object.keys(ROUTES)), Object.keys(ROUTES));

  const guarded = await site({ ...FILES, "codeshelf.yaml": "trust: owner\nrawHtml: keep" });
  const pages = filesIn(guarded.out).filter((path) => /\.(?:html|svg)$/.test(path));
  t.same(await pagesThatRun(browser, guarded.out, pages), []);
  t.notMatch(guarded.read("text.htmx"), SCRIPT);
  t.ok(guarded.has("plain.svg") && guarded.has("talk.html") && guarded.has("book/a.ipynb.html"));
  t.match(guarded.messages, '"head" is not used, as this file is not trusted');
  t.ok(guarded.found.includes("picture.svg:1 untrusted") && guarded.found.includes("themed/_templates untrusted"));
});

t.test("the owner's own files keep their scripts", async (t) => {
  const built = await site({
    "codeshelf.yaml": "trust: owner\ntrusted: [/demos/]\nhead: <script>mine</script>",
    "_templates/footer.html": "<script>footer</script>",
    "demos/_folder.yaml": "rawHtml: keep",
    "demos/a.md": SCRIPT,
    "demos/b.md": page("expand: true", '{% include "s.md" %}'),
    "demos/app.html": `<!DOCTYPE html>${SCRIPT}`,
    "_includes/s.md": SCRIPT,
  });
  t.same(built.found, []);
  for (const script of [SCRIPT, "<script>mine", "<script>footer"]) t.match(built.read("demos/a.html"), script);
  t.match(built.read("demos/app.html"), SCRIPT);
  t.notMatch(built.read("demos/b.html"), SCRIPT, "a snippet is not trusted with its page");
});

t.test("a contributed folder may set what publishes and runs nothing", async (t) => {
  const harmless = { snippets: true, tidyTitles: true, folderTags: true, mediaPosts: true, monthFolders: true };
  const built = await site({
    "codeshelf.yaml": "trust: owner\nmonthFolders: true",
    "a/_folder.yaml": JSON.stringify({
      ...harmless,
      commentsHeading: "Comments",
      pictures: { quality: 50 },
    }),
    "a/run.sh": "# Starts the pump",
    "a/list-files.md": "Lists the files.\n\n```sh\nls -l\n```",
    "a/2020-01-02-bell.mp3": "ID3",
    "b/_folder.yaml": "monthFolders: false\nmacros: x\npageData: meta\nmetaTags: true\ngeneratorKeys: true\npage: {}",
    "b/2099/01/later.md": "Not yet",
  });
  t.same(built.found, Array(6).fill("b/_folder.yaml untrusted"));
  t.match(
    built.catalog().resources.toSorted((a, b) => a.path.localeCompare(b.path)),
    [{ path: "a/list-files.md" }, { path: "a/run.sh" }],
  );
  t.match(built.read("a/2020-01-02-bell.html"), "<audio");
  t.notOk(built.has("b/2099/01/later.html"));
});

t.test("nothing in the source undoes the setting", async (t) => {
  const owner = { "codeshelf.yaml": "trust: owner" };
  t.match((await site({ ...owner, "a/_folder.yaml": "trust: all" })).messages, '"trust" cannot be set here');
  t.match((await site(owner, { inPlace: true })).messages, "cannot hold in place");
  const inner = tree({ "codeshelf.yaml": "trust: owner\nsource: src", "src/codeshelf.yaml": "trust: all" });
  t.match(await cli([], { cwd: inner }), { exitCode: 2, stderr: "move these settings there" });

  const cwd = tree({
    ...owner,
    "a/_folder.yaml": `foot: ${SCRIPT}`,
    "a/_templates/styles.html": SCRIPT,
    "a/p.md": page(`trust: all\ntrusted: "*"\nhead: ${SCRIPT}\nrawHtml: keep`, SCRIPT),
  });
  t.equal((await cli(["a/p.md"], { cwd })).exitCode, 0);
  t.notMatch(viewOf(cwd).read("a/p.html"), SCRIPT, "nor in a single page");
});
