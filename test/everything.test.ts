// One small site with all that the small generators do, made of the manual's examples.

import { rmSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { readOwnFile } from "../lib/read/package.ts";
import { exampleIn } from "./support/manual.ts";
import { picture } from "./support/pictures.ts";
import { linkFaults, site, siteBothWays, snapshot, write } from "./support/site.ts";

const EXAMPLES = ["values", "slides", "pictures", "terms", "gemini", "migrating"].map((name) =>
  exampleIn(`${name}.md`),
);
const SETTINGS = [
  ...EXAMPLES.flatMap((files) => files["codeshelf.yaml"] ?? []),
  "staticAtRoot: true\n",
  "readingOrders: {Tour: [start.md, sorting.md]}",
];

const FILES = Object.assign({}, ...EXAMPLES, {
  "codeshelf.yaml": SETTINGS.join("").replace(/^permalink: .*\n/m, ""),
  "Files/README.md": "# Files",
  "coast/pier.jpg": picture("jpg", 80, 60),
  "diary/2025-06-01-first-light.jpg": picture("jpg", 80, 60),
  "static/humans.txt": "Us",
  "Tools/Terms.pb": /```purebasic\n([^`]*)/.exec(readOwnFile("docs/purebasic.md"))[1],
});

t.test("every feature in one site, whose rebuild equals a clean build", async (t) => {
  const built = await siteBothWays(t, FILES, { ownCalls: ["Backups that restore"] });
  const { source, out, has, read, texts } = built;
  t.same([built.found, linkFaults(out)], [[], []]);
  t.match(read("install.html"), "2.4");
  t.match(read("talks/backups.html"), 'class="slides"');
  t.match(read("coast/index.html"), /pier-\w+-80x60\.webp/);
  t.match(read("terms.html"), "sorting.html#");
  t.match(read("gemini/Tools/index.gmi"), "Keeps its own terms");
  t.match(texts("Tools/Terms.pb.html", "dd"), [/Use it {3}freely/, "1.2"]);
  t.match(read("sorting.html"), /rel="prev" href="start\.html"/);
  t.match(texts("archive.html", "main a").join(), /first light/i);
  t.ok(has("humans.txt") && texts("archive.html", "main a").includes("Cron jobs"));

  write(source, {
    "codeshelf.yaml": FILES["codeshelf.yaml"].replace("2.4", "2.5"),
    "Tools/tidy.sh": "# Description: Tidies anew",
    "talks/backups.md": `${FILES["talks/backups.md"]}\n## One more`,
    "coast/pier.jpg": picture("jpg", 60, 80),
    "sorting.md": `${FILES["sorting.md"]}\nMore words.`,
  });
  rmSync(join(source, "diary/2025-06-01-first-light.jpg"));
  await site(source, { out });
  t.match(read("install.html"), "2.5");
  t.same(snapshot(out), snapshot((await site(source)).out));
});
