import t from "tap";
import { choose } from "../../../../lib/model/facts/choose.ts";
import { descriptionReader } from "../../../../lib/model/facts/description.ts";
import { aboutInFile, aboutInPage } from "../../../../lib/parse/code/description/about.ts";
import { parseDocument } from "../../../../lib/parse/prose/document.ts";
import { parse } from "../../../support/code.ts";
import { model } from "../../../support/model.ts";

const page = (path, body, head = "") => parseDocument({ path, format: "markdown", data: {}, head, body }).document;

/** The descriptions of a tree's scripts, in their order. */
function described(files) {
  const entries = Object.entries(files).map(([path, text]) => {
    const code = /\.(?:sh|py|lua)$|^[^.]+$/.test(path) ? parse(path, text || "#!/bin/sh") : undefined;
    const document = path.endsWith(".md") ? page(path, text) : undefined;
    return {
      path,
      code,
      document,
      about: code ? undefined : document ? aboutInPage(document) : aboutInFile(path, () => text),
    };
  });
  const resources = entries
    .filter(({ code }) => code)
    .map((main) => ({ path: main.path, main, fields: main.code.fields }));
  const offersFor = descriptionReader(resources, entries);
  return resources.map((resource) => choose(offersFor(resource)).chosen?.value ?? "");
}

const SAID = "Zooms towards the pointer.";

t.test("a heading that names a task describes the one script that its section runs", async (t) => {
  const readme = "# Tools\n\n## Repair the clock\n\n```\nsh time.sh\n```\n\n## How to run all\n\n```\nsh all.sh\n```\n";
  t.same(described({ "README.md": readme, "time.sh": "", "all.sh": "" }), ["Repair the clock", ""]);
});

t.test("a README that names or links the script", async (t) => {
  const readmes = [
    `# Tools\n\nSmall things.\n\n# zoom.lua\n\n**You need a mouse.**\n\n${SAID}\n\n# Other\n\nMore words here.`,
    `## [Zoomer](scripts/zoom.lua)\n\n![a](a.png)\n\n${SAID}`,
    `\`zoom <level>\` [(source)](scripts/zoom.lua)\n\n${SAID}`,
    `zoom\n----\n${SAID}`,
    `- \`zoom.lua\` - ${SAID}`,
    `- \`pan.lua\` / \`zoom.lua\`: ${SAID}`,
    `* **[Zoomer](https://example.org/a/b/blob/main/scripts/zoom.lua)** — ${SAID}`,
    `- [${SAID}](scripts/zoom.lua)`,
    `- [Other][a]\n- [Magnifier][Z]&emsp;<kbd>Ctrl</kbd><kbd>Z</kbd>\n  - ${SAID}\n\n[z]: ./scripts/zoom.lua`,
    `| Script | Author | Description |\n| - | - | - |\n| zoom | A friend of mine | ${SAID} |`,
    `pan.lua - Pans the view\nzoom.lua - ${SAID}\ntilt.lua - Tilts the view`,
    `- ${SAID} [zoom.lua](scripts/zoom.lua)`,
    `[Pans the view.](https://example.org/1) May 1<br>\n[${SAID}](https://example.org/2) May 2 [code](scripts/zoom.lua)<br>`,
    `Name|Purpose\n--|--\n[Zoomer](scripts/zoom.lua)|${SAID}`,
  ];
  for (const readme of readmes)
    t.same(described({ "README.md": readme, "scripts/zoom.lua": "", "scripts/b.sh": "" }), [SAID, ""], readme);
  t.same(described({ "docs/all.md": `- \`zoom.lua\` - ${SAID}`, "zoom.lua": "" }), [SAID]);
  t.same(described({ "CHANGELOG.md": `- \`zoom.lua\` - ${SAID}`, "zoom.lua": "" }), [""]);
});

t.test("a mention that is about something else", async (t) => {
  const files = { "a/zoom.lua": "", "b/zoom.lua": "", "install.sh": "", "pan.sh": "" };
  const readme = `# Install\n\nCopies all the files.\n\n- zoom.lua - ${SAID}\n- [pan](https://example.org) - Another project entirely.\n\n\`\`\`\n# pan.sh\nPans the view.\n\`\`\``;
  t.same(described({ "README.md": readme, ...files }), ["", "", "", ""]);
  const aspects = [
    "## `pan.sh` options\n\nSets the speed of it.",
    "## pan.sh\n\n- speed\n\n  Sets the speed of it.",
    "- For all the rest use [pan.sh](pan.sh)",
    "1. [`step`](pan.sh#L20): Moves by one pixel.",
  ];
  for (const page of aspects) t.same(described({ "README.md": page, ...files }), ["", "", "", ""], page);
  t.same(described({ "a/README.md": `- pan.sh - ${SAID}`, ...files }), ["", "", "", ""]);
});

t.test("a page or a manual of the same name", async (t) => {
  const pages = {
    "man/zoom.md": `zoom(1) -- ${SAID}\n=====\n\n## SYNOPSIS\n\nzoom it`,
    "docs/zoom.md": `# Zoom\n\n${SAID}`,
    "bin/zoom.rst": `Zoom\n====\n\n${SAID}`,
    "docs/zoom.rst": `Zoom\n====\n\n.. tool::\n    :summary: ${SAID}\n    :tags: view\n\nMind the gap here.`,
    "man/man1/zoom.1": `.TH ZOOM 1\n.SH "NAME"\n\\fBzoom\\fR \\- ${SAID}\n.SH SYNOPSIS`,
    "man/zoom.8": `.Sh NAME\n.Nm zoom\n.Nd ${SAID}\n.Sh SYNOPSIS`,
  };
  for (const [path, text] of Object.entries(pages))
    t.same(described({ [path]: text, "bin/zoom": "", "tests/zoom.sh": "" }), [SAID, ""], path);
  t.same(described({ "blog/zoom.md": SAID, "bin/zoom": "" }), [""]);
});

t.test("a folder's README describes the script that only the folder names", async (t) => {
  for (const name of ["main.py", "__main__.py", "code.py"])
    t.same(described({ "zoom/README.md": SAID, [`zoom/${name}`]: "", "zoom/other.py": "" }), [SAID, ""], name);
});

t.test("the README or manifest of the script's own folder", async (t) => {
  const readme = `# Zoom\n\n[![a](a.svg)](b)\n\n## Description\n\n${SAID}\n\n## Usage\n\nRun it now.`;
  t.same(described({ "zoom/README.md": readme, "zoom/main.py": "", "zoom/helper.py": "" }), [SAID, ""]);
  t.same(described({ "zoom/package.json": `{\n  "version": "1",\n  "description": "${SAID}"\n}`, "zoom/a.sh": "" }), [
    SAID,
  ]);
  t.same(described({ "view/README.md": readme, "view/a.sh": "", "view/b.sh": "" }), ["", ""], "not a category's");
  t.same(described({ "view/README.md": "Scripts for the view.", "view/a.sh": "" }), [""]);
  t.same(described({ "zoom/README.md": "# Zoom\n\n## Usage\n\nOpen a film first.", "zoom/a.sh": "" }), [""]);
  const steps = "#!/bin/sh\n\n# Open the main window\n\nopen\n\n# Move the pointer\n\nmove";
  t.same(described({ "zoom/README.md": readme, "zoom/a.sh": steps }), [SAID], "above a first step");
  t.same(described({ "zoom/README.md": readme, "zoom/a.sh": "# Description: Own words" }), ["Own words"]);
});

t.test("text that many files repeat", async (t) => {
  const many = (text, name = (each) => `${each}.sh`) =>
    Object.fromEntries(["aa", "bb", "cc", "dd"].map((each) => [name(each), text.replace("…", each)]));
  const footer = "# Brought to you from a small shed\n\n";
  t.same(described(many(footer)), ["", "", "", ""]);
  t.equal(described(many(`${footer}DESC="Finds … disks"`))[1], "Finds bb disks");
  t.equal(
    described(many("# Graphs the fax queue\n\n", (each) => `fax_${each}.sh`))[0],
    "Graphs the fax queue",
    "a family's",
  );
  t.equal(
    described(many("# Finds lost disks\n\n", (each) => `${each}/x.sh`))[0],
    "Finds lost disks",
    "one script's copies",
  );
  t.equal(described(many("# Description: Finds disks"))[0], "", "a template's");
  const others = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`z${at}.sh`, ""]));
  t.equal(
    described({ ...many("# Description: Finds lost disks"), ...others })[0],
    "Finds lost disks",
    "a declared one",
  );
});

t.test("what a README says is cited by its line in the file", async (t) => {
  const body = [
    ...[
      "# Tools",
      "",
      "Small tools for the desk.",
      "",
      "<!-- two",
      "lines -->",
      "```",
      "- no.sh - Stands in code.",
      "```",
    ],
    ...["- a.sh - Sorts the desk.", "", "| Script | Purpose |", "|-|-|", "| [b][] | Dusts the desk. |", ""],
    ...["> ## c.sh", "> Waters the plants.", "", "d.sh - Opens the door.", "e.sh - Shuts the door."],
  ];
  const { lead, mentions } = aboutInPage(page("README.md", body.join("\n"), "---\norder: 1\n---\n"));
  t.match(lead, { text: "Small tools for the desk.", line: 6 });
  t.same(
    mentions.filter(({ name }) => name !== "Tools").map(({ name, line }) => `${name}:${line}`),
    ["a.sh:13", "b:17", "c.sh:19", "d.sh:22", "e.sh:23"],
  );
});

t.test("a link's definition in code leads nowhere", async (t) => {
  const readme = `- [The tool][x] - ${SAID}\n\n[x]: a.sh\n\n    [x]: b.sh\n\n<div>\n[x]: b.sh\n</div>`;
  t.same(described({ "README.md": readme, "a.sh": "", "b.sh": "" }), [SAID, ""]);
});

t.test("a garbled description is left blank", async (t) => {
  const [card] = model({ "a.sh": "# Description: \ufffd\ufffdF feeds \ufffd hens\n" }).site.resources;
  t.equal(card.description, "");
});
