import { truncateSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { dependencyFolder, dependencyVersion, readOwnFile, readOwnFolder } from "../lib/read/package.ts";
import { readText } from "../lib/read/disk.ts";
import { siteSizeNotes } from "../lib/write/site-size.ts";
import { filesIn, POSIX, site, tree } from "./support/site.ts";

const COPYLEFT = /GPL|MPL|EPL|EUPL|CDDL|-SA\b/;

t.test("the README names every copyleft part that is installed", async (t) => {
  const packages = Object.entries(JSON.parse(readOwnFile("package-lock.json")).packages)
    .filter(([, { dev, license }]) => !dev && COPYLEFT.test(license))
    .map(([place]) => place.replace(/.*node_modules\//, ""));
  const inVips = readText(join(dependencyFolder("wasm-vips"), "THIRD-PARTY-NOTICES.md"))
    .split("\n")
    .flatMap((row) => (COPYLEFT.test(row) ? (/^\| (\S+)/.exec(row)?.[1] ?? []) : []));
  t.ok(packages.length > 0 && inVips.length > 0);
  const section = readOwnFile("README.md").split("## Licence")[1];
  t.same(
    [...packages, ...inVips].filter((name) => !section.includes(name)),
    [],
  );
});

t.test("every script and stylesheet that a site gets carries its notices", async (t) => {
  const built = await site({
    "a.md": "```mermaid\npie\n```",
    "talk.md": "---\nslides: true\n---\n# Talk",
    "g/README.md": "---\ngallery: true\n---",
    "g/a.svg": "<svg/>",
  });
  const code = filesIn(built.out).filter((path) => /^assets\/codeshelf\/[^/]+\.(?:css|js)$/.test(path));
  const ours = readOwnFile("LICENSE").match(/^Copyright.*/m)[0];
  t.same(
    code.filter((path) => !built.read(path).includes(ours)),
    [],
  );
  t.match(built.read("assets/codeshelf/diagrams.js"), /Knut Sveidqvist[^]*Mike Bostock/);
  t.match(built.read("assets/codeshelf/slides.js"), /Hakim El Hattab[^]*Christopher Jeffrey/);
  t.match(built.read("assets/codeshelf/gallery.js"), /Dmitry Semenov/);
});

t.test("the notices are those of the installed versions", async (t) => {
  for (const text of Object.values(readOwnFolder("assets/site/notices"))) {
    const [, name, version] = /^Compiled into (\S+) (\S+):/.exec(text);
    t.equal(version, dependencyVersion(name), "else run tools/write-notices.ts");
  }
});

t.test("a site over 1 GB gets a note", POSIX, async (t) => {
  const out = tree({ "a.mp4": "", "b.mp4": "" });
  // These files are sparse, and take no room.
  truncateSync(join(out, "a.mp4"), 400 * 2 ** 20);
  truncateSync(join(out, "b.mp4"), 700 * 2 ** 20);
  t.same(siteSizeNotes(out, ["b.mp4"]), []);
  t.match(siteSizeNotes(out, ["a.mp4", "b.mp4"]), [{ severity: "note", message: /has 1100 MB.*b\.mp4 \(700 MB\)/ }]);
});
