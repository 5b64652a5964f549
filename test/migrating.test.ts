import t from "tap";
import { initCommand } from "../lib/cli/init-command.ts";
import { exampleIn } from "./support/manual.ts";
import { linkFaults, site } from "./support/site.ts";

const MORE = {
  "app/index.html": '<!doctype html><script src="app.js?v=2"></script>',
  "app/app.js": "// Starts the game\n",
  "app/worker.js": "run();\n",
  "app/deploy.sh": "# Uploads the game\n",
  "plain/_folder.yaml": "formats: [txt, none]",
  "plain/a.txt": "# In *text*",
  "plain/bare": "# Bare\n\n[a](a.txt)",
  "plain/run": "#!/bin/sh\n# Runs\n",
  "plain/requirements.txt": "# none",
  "lines/_folder.yaml": "frontMatter: lines",
  "lines/index.md": "# Lines\n\nAll of\nthis stays.",
  "toc.md": "# Notes\n\n[TOC]\n\n## One",
  "zola/_index.md": '+++\ntemplate = "section.html"\n+++\n',
  "zone.md": "# Zone\n\n@meta date 2020-01-02 14:30 IST\n\n[lost](lost.md)",
};

t.test("the manual's posts, and other generators' content", async (t) => {
  const example = exampleIn("migrating.md");
  const settings = `${example["codeshelf.yaml"]}url: https://example.org/`;
  const { found, out, has, read, texts, catalog } = await site({ ...example, ...MORE, "codeshelf.yaml": settings });
  t.same(found, ["zola/_index.md:2 front-matter", "zone.md:3 bad-date", "zone.md:5 broken-link"]);
  t.same(
    linkFaults(out).filter((fault) => !/lost\.md|^404/.test(fault)),
    [],
  );
  t.same(texts("notes/2023/cron-jobs/index.html", "main .tag"), ["shell", "cron"]);
  t.same(texts("2010/trip/index.html", ".prose p"), ["From a small generator."]);
  t.same(
    ["cron", "shell", "travel"].filter((tag) => !has(`tags/${tag}.html`)),
    [],
  );
  t.match(read("blog/index.html"), /2024\/backups\/[^]*2010\/trip\//);
  t.notMatch(read("index.html") + read("blog/index.html"), /_posts\/index|2010\/index/);
  for (const kept of ["blog/2010/index.html", "blog/2010/feed.xml"]) t.match(read(kept), "A trip", kept);

  t.equal(read("app/index.html"), MORE["app/index.html"]);
  t.same(
    catalog().resources.flatMap(({ path, listed }) => (listed ? path : [])),
    ["app/deploy.sh", "plain/run"],
  );
  t.ok(has("app/app.js.html"));
  t.same([texts("toc.html", ".toc a"), read("toc.html").includes("[TOC]")], [["One"], false]);
  t.same([texts("plain/a.html", "h1"), texts("plain/bare.html", "h1")], [["In text"], ["Bare"]]);
  t.equal(read("plain/requirements.txt"), "# none");
  t.match(texts("lines/index.html", ".prose p"), [/^All of\sthis stays/]);
});

t.test("Jekyll's posts wait to be asked for, which init does", async (t) => {
  const { source, found, notes, messages, has } = await site({
    "_posts/2023-04-05-a.md": "A",
    "x/_posts/notes.md": "B",
    "_config.yml": "permalink: pretty",
    "README.md": "C",
    "index.html": "---\nlayout: home\n---\n",
  });
  t.same([found, notes, has("archive.html")], [["index.html name-taken"], ["_posts left-out"], false]);
  t.match(messages, '"include: [_posts]"');
  await initCommand(source, { quiet: true });
  const after = await site(source);
  t.same([after.found, after.notes, after.has("2023/04/05/a/index.html")], [found, [], true]);
});
