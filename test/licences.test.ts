import { join } from "node:path";
import t from "tap";
import { dependencyFolder, dependencyVersion, readOwnFile, readOwnFolder } from "../lib/read/package.ts";
import { readText } from "../lib/read/disk.ts";
import { hashOf } from "../lib/core/hash.ts";
import { readManifest } from "../lib/write/manifest.ts";
import { siteSizeNotes } from "../lib/write/site-size.ts";
import { surveyOf } from "../lib/write/survey.ts";
import { openWriter } from "../lib/write/writer.ts";
import { filesIn, site, tree } from "./support/site.ts";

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

t.test("a site over 1 GB gets a note", async (t) => {
  const sizes = new Map([["b.mp4", 700 * 2 ** 20]]);
  t.same(siteSizeNotes(sizes), []);
  sizes.set("a.mp4", 400 * 2 ** 20);
  t.match(siteSizeNotes(sizes), [{ severity: "note", message: /has 1100 MB.*b\.mp4 \(700 MB\)/ }]);
});

t.test("the writer knows the size of what it writes, copies and keeps", async (t) => {
  const out = tree();
  const copied = join(tree({ "b.txt": "four" }), "b.txt");
  for (const build of ["first", "second"]) {
    const writer = openWriter(out, readManifest(out), surveyOf(out), false);
    writer.put("a.txt", "é");
    writer.copy("b.txt", copied, hashOf("four"));
    writer.commit();
    writer.close();
    t.same(Object.fromEntries(writer.sizes), { "a.txt": 2, "b.txt": 4 }, build);
  }
});
