import fs, { readdirSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import t from "tap";
import { hashOf } from "../lib/core/hash.ts";
import { problemsOf } from "../lib/core/problem.ts";
import { lockFileOf, withLock } from "../lib/write/lock.ts";
import { readManifest } from "../lib/write/manifest.ts";
import { surveyOf } from "../lib/write/survey.ts";
import { openWriter } from "../lib/write/writer.ts";
import { site, snapshot, tree, write } from "./support/site.ts";

const CHANGES = ["writeFileSync", "copyFileSync", "mkdirSync", "linkSync", "renameSync", "rmdirSync", "unlinkSync"];

const OLD = { "index.html": "1", same: "s", "gone/deep/a": "a", "turns/file": "f", becomes: "folder" };
const NEW = { "index.html": "2", same: "s", "new/deep/b": "b", turns: "file", "becomes/folder": "f", foreign: "ours" };

const copied = join(tree({ file: "copied" }), "file");

/** Gives the problems. */
function publish(out, files) {
  const writer = openWriter(out, readManifest(out), surveyOf(out), true);
  try {
    for (const [path, text] of Object.entries(files)) writer.put(path, text);
    if (files === NEW) writer.copy("copy", copied, hashOf("copied"));
    writer.commit();
    return [];
  } catch (thrown) {
    return problemsOf(thrown);
  } finally {
    writer.close();
  }
}

/** `codeFor` takes a change's number, name and arguments, and gives the error with which it is to fail. */
function sabotaged(codeFor, work) {
  const real = Object.fromEntries(CHANGES.map((name) => [name, fs[name]]));
  let count = 0;
  for (const name of CHANGES)
    fs[name] = (...args) => {
      const code = codeFor(++count, name, args);
      if (code) throw Object.assign(new Error(code), { code, path: args[0] });
      return real[name](...args);
    };
  syncBuiltinESMExports();
  try {
    return { problems: work(), count };
  } finally {
    Object.assign(fs, real);
    syncBuiltinESMExports();
  }
}

const stateOf = (out) => JSON.stringify([snapshot(out), readdirSync(out, { recursive: true }).sort()]);

function oldSite() {
  const out = tree({ foreign: "theirs", "mine/kept": "kept" });
  publish(out, OLD);
  return out;
}

const clean = oldSite();
const before = stateOf(clean);
const { count: changes } = sabotaged(
  () => undefined,
  () => publish(clean, NEW),
);
const after = snapshot(clean);

for (const hasLinks of [true, false])
  t.test(`a failure at any change leaves one whole site, ${hasLinks ? "with" : "without"} hard links`, async (t) => {
    const wrong = [];
    let failures = 0;
    for (let at = 1; at <= changes + 5; at++) {
      const out = oldSite();
      const { problems } = sabotaged(
        (count, name) => (count === at ? "EIO" : !hasLinks && name === "linkSync" && "ENOTSUP"),
        () => publish(out, NEW),
      );
      if (problems.length > 0) failures++;
      // A failure to tidy up fails no build, and the next one does it.
      else publish(out, NEW);
      const isWhole =
        problems.length > 0 ? stateOf(out) === before : JSON.stringify(snapshot(out)) === JSON.stringify(after);
      if (!isWhole || problems.some(({ path }) => path.includes("staging"))) wrong.push({ at, problems });
    }
    t.same(wrong, []);
    t.ok(failures > 20, `${failures} failures`);
  });

t.test("a first build that fails leaves no folder", async (t) => {
  const outer = tree();
  let renames = 0;
  const { problems } = sabotaged(
    (_, name) => name === "renameSync" && ++renames === 4 && "EIO",
    () => publish(join(outer, "a/b"), NEW),
  );
  t.same([problems.length, readdirSync(outer)], [1, []]);
});

t.test("a read-only disk is named as such", async (t) => {
  // As Node does it.
  const codeFor = (_count, _name, [, options]) => (options?.recursive ? "ENOENT" : "EROFS");
  for (const out of [oldSite(), join(tree(), "new/out")])
    t.match(sabotaged(codeFor, () => publish(out, NEW)).problems, [{ message: /read-only; choose another --out/ }]);
});

t.test("a rename that is refused for a moment is tried again", async (t) => {
  const out = oldSite();
  let renames = 0;
  const { problems } = sabotaged(
    (_, name) => name === "renameSync" && [undefined, "EPERM", "EBUSY"][++renames % 3],
    () => publish(out, NEW),
  );
  t.same([problems, snapshot(out)], [[], after]);
});

t.test("a site that cannot be put back is reported, and the next build mends it", async (t) => {
  const out = oldSite();
  let renames = 0;
  const { problems } = sabotaged(
    (_, name) => name === "renameSync" && ++renames > 6 && "EIO",
    () => publish(out, NEW),
  );
  t.match(problems, [{ message: "EIO" }, { path: out, message: /could not be put back/ }]);
  t.same([publish(out, NEW), snapshot(out)], [[], after]);
});

t.test("a name that is too long is found beforehand, and a long slug is shortened", async (t) => {
  const post = (title) => `---\ntitle: ${title}\ndate: 2020-01-01\n---`;
  const built = await site({
    "codeshelf.yaml": "permalink: /:title.html",
    "gone.sh": "# Old",
    "a.md": post(`${"語".repeat(90)} a`),
    "b.md": post(`${"語".repeat(90)} b`),
    "c.md": post("c".repeat(250)),
  });
  t.same(built.found, []);
  t.match(
    built
      .catalog()
      .pages.map(({ url }) => decodeURI(url))
      .sort(),
    [/^c{250}\.html$/, /^語{66}-\w{8}\.html$/, /^語{66}-\w{8}\.html$/],
  );
  const previous = snapshot(built.out);
  const long = `m/${"a".repeat(249)}.sh`;
  fs.rmSync(join(built.source, "gone.sh"));
  write(built.source, { [long]: "# Long" });
  t.same((await site(built.source, { out: built.out })).found, [`${long} long-name`]);
  t.same(snapshot(built.out), previous);
});

t.test("waiting for a lock says for whom, and a lock that is stuck is named", async (t) => {
  const out = tree();
  const lock = lockFileOf(out);
  t.teardown(() => fs.rmSync(lock, { force: true }));
  fs.writeFileSync(lock, String(process.ppid));
  let said;
  const onWait = (message) => ((said = message), fs.rmSync(lock));
  t.equal(await withLock(out, () => "done", onWait), "done");
  t.ok(said.startsWith(`Waiting for pid ${process.ppid},`) && said.endsWith(lock), said);

  fs.writeFileSync(lock, "");
  fs.utimesSync(lock, 0, 0);
  const stuck = sabotaged(
    (_, name) => name === "unlinkSync" && "EPERM",
    () => withLock(out, () => []).catch(problemsOf),
  );
  t.match(await stuck.problems, [{ path: lock, message: /left this lock, and you may not remove it/ }]);
  t.equal(await withLock(out, () => "done"), "done", "a lock that names nobody is broken");
});
