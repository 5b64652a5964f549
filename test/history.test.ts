import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { XMLParser } from "fast-xml-parser";
import t from "tap";
import { assertAccessible, CHROMIUM, launch } from "./support/browser.ts";
import { newCheckout } from "./support/checkout.ts";
import { differences, linkFaults, needs, site, snapshot } from "./support/site.ts";

const script = (name, version, more = "") =>
  `# Description: Tool ${name}\n# Version: ${version}\n${more}\n${[1, 2, 3, 4, 5].map((at) => `echo ${name} ${name} ${at}\n`).join("")}`;

const SETTINGS = { history: true, url: "https://example.org/s/", repository: "https://gitlab.com/me/s" };

const { root, git, commit } = newCheckout({ "codeshelf.yaml": "exclude: [private/]", ".gitignore": "ignored/" });
function move(from, to) {
  mkdirSync(dirname(join(root, to)), { recursive: true });
  git("mv", from, to);
}
const first = commit("2024-01-01", "Start <here> / now", {
  "old/count.sh": script("count", "1.0"),
  "tools/x.sh": "# Description: X\n# Author: Ada Quill, Ben Ostrow",
  "tools/slow.sh": script("slow", "1"),
  "tools/gone.sh": script("gone", "1"),
  "tools/shy.sh": script("shy", "1"),
});
commit("2024-01-02", "SECRET work", {
  "private/SECRET.sh": script("late", "0.1"),
  "private/SECRET-2.sh": script("other", "1"),
  "soon/_folder.yaml": "draft: true",
  "soon/SECRET.sh": script("soon", "1"),
});
commit("2024-02-01", "Count faster", { "old/count.sh": script("count", "1.1", "# Changelog: 1.1 is faster") });
commit("2024-02-02", "Mend a typo", { "old/count.sh": `${script("count", "1.1", "# Changelog: 1.1 is faster")}ls` });
move("old/count.sh", "tools/count.sh");
git("rm", "tools/gone.sh", "private/SECRET-2.sh");
commit("2024-03-01", "Tidy up");
move("private/SECRET.sh", "tools/late.sh");
move("soon/SECRET.sh", "tools/soon.sh");
move("tools/shy.sh", "private/SECRET-3.sh");
commit("2024-04-01", "Move SECRET things");
commit("2024-05-01", "Retire", { "tools/slow.sh": script("slow", "1", "# Deprecated: yes") });
commit("2024-06-01", "Draft the SECRET post", {
  "SECRET.md": "---\ndraft: true\n---",
  "tools/slow.sh": script("slow", "2", "# Deprecated: yes"),
});
const built = await site(root, { settings: SETTINGS });
const words = (texts) => texts.map((text) => text.replace(/\s+/g, " ").trim());

t.test("a script's page lists its commits and versions, and the header's change log", async (t) => {
  const page = "tools/count.sh.html";
  t.same(words(built.texts(page, ".commits div")), [
    "Moved Tidy up formerly old/count.sh",
    "Mend a typo",
    "1.1 Count faster",
    "1.0 Added Start <here> / now",
  ]);
  t.equal(built.attributes(page, "a.commit", "href").at(-1), `https://gitlab.com/me/s/-/commit/${first}`);
  t.same(built.texts(page, ".history pre"), ["1.1 is faster"]);
  t.notMatch(built.texts(page, ".whole")[0], "is faster");
  t.same([built.found, linkFaults(built.out)], [[], []]);
});

t.test("changes.html and its feed tell what was added, updated, moved and retired", async (t) => {
  t.same(words(built.texts("changes.html", ".change li")).slice(0, 8), [
    "Updated slow 2",
    "Deprecated slow 1",
    "Added late 0.1",
    "Added soon 1",
    "Removed shy.sh",
    "Removed gone.sh",
    "Moved count 1.1 formerly old/count.sh",
    "Updated count 1.1",
  ]);
  const { entry } = new XMLParser().parse(built.read("changes.xml")).feed;
  t.match(entry[0], { title: "Updated: slow 2", updated: "2024-06-01T12:00:00Z" });
  t.match(entry.at(-1), {
    title: "Start <here> / now",
    id: `https://example.org/s/changes.html#commit.${first.slice(0, 12)}`,
  });
});

t.test("no withheld name or message gets out, and none at all without the setting", async (t) => {
  const holding = (out, pattern) =>
    Object.entries(snapshot(out)).flatMap(([path, text]) => (pattern.test(path + text) ? path : []));
  t.same(holding(built.out, /SECRET|committer@/), []);
  const plain = await site(root);
  t.same(holding(plain.out, /Count faster|old\/count|changes\.html/), []);
});

t.test(
  "an old address leads on from disk, and the pages are accessible on a phone",
  needs(CHROMIUM, "Chromium"),
  async (t) => {
    const browser = await launch();
    t.teardown(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 360, height: 700 } });
    const open = (path) => page.goto(pathToFileURL(join(built.out, path)).href, { waitUntil: "commit" });
    await open("old/count.sh.html");
    await page.waitForURL(/tools\/count\.sh\.html$/);
    await assertAccessible(t, page, 360, "history");
    for (const path of ["changes.html", "tools/slow.sh.html", "authors/ada-quill.html"]) {
      await open(path);
      await page.waitForLoadState();
      await assertAccessible(t, page, 360, path);
    }
  },
);

t.test("a rebuild after a commit equals a clean build", async (t) => {
  commit("2024-07-01", "Count better", { "tools/count.sh": script("count", "2.0") });
  const again = await site(root, { settings: SETTINGS, out: built.out });
  t.same(differences(again.out, (await site(root, { settings: SETTINGS })).out), []);
  t.equal(words(again.texts("tools/count.sh.html", ".commits div"))[0], "2.0 Count better");
});

t.test("commits of the same second, as after a rebase, keep git's order", async (t) => {
  const { root, commit } = newCheckout({ "codeshelf.yaml": "history: true" });
  for (const name of ["b", "a", "c"]) commit("2024-01-01", `Add ${name}`, { [`${name}.sh`]: script(name, "1") });
  t.same((await site(root)).texts("changes.html", ".change h2 bdi"), ["Add c", "Add a", "Add b"]);
});
