// The record of sizes, times and inodes that lets a rebuild leave unchanged files unread.

import fs, { appendFileSync, cpSync, existsSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import t from "tap";
import { recordFileOf } from "../lib/rebuild/record.ts";
import { cli, differences, filesIn, ROOT, site, snapshot, tree, write } from "./support/site.ts";

const numbered = (count, file) => Object.fromEntries(Array.from({ length: count }, (_, at) => file(at)));
const source = tree({
  ...numbered(100, (at) => [`data/${at}.dat`, `${at}`]),
  "more/one.sh": "# Description: Counts the hens\n",
  "more/post.md": "---\ndate: 2020-01-02\norder: Infinity\nimage:\n---\n# A post\n\nText",
  "more/late.md": "---\ndate: 31.31.2020\n---\nText",
  "more/draft.md": "---\ndraft: true\n---\nWITHHELD",
});
cpSync(join(ROOT, "example"), source, { recursive: true });
const out = join(tree(), "out");
const nextTick = () => setTimeout(70);

/** Also gives the files that the build opened, in the source and the output. */
async function rebuilt(options = {}) {
  const { openSync } = fs;
  const opened = new Set();
  fs.openSync = (file, ...rest) => (opened.add(file), openSync(file, ...rest));
  syncBuiltinESMExports();
  const built = await site(source, { out, ...options }).finally(() => {
    fs.openSync = openSync;
    syncBuiltinESMExports();
  });
  return { ...built, opened: (folder, path) => opened.has(join(folder, path)) };
}

function replaceUnseen(file, from, to) {
  const { atimeMs, mtimeMs } = statSync(file);
  writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
  utimesSync(file, atimeMs / 1000, mtimeMs / 1000);
}

await nextTick();
const first = await rebuilt();

t.test("a rebuild opens no unchanged file, and reports the same", async (t) => {
  const before = snapshot(out);
  const { opened, summary, problems } = await rebuilt();
  t.ok(first.opened(source, "more/one.sh"));
  t.same(
    [opened(source, "more/one.sh"), opened(source, "more/post.md"), opened(out, "data/0.dat")],
    [false, false, false],
  );
  t.same([summary.counts.written, problems], [0, first.problems]);
  t.notOk(Object.values(before).some((text) => text.includes("WITHHELD")));
});

t.test("--force and a damaged record read everything", async (t) => {
  writeFileSync(recordFileOf(out), readFileSync(recordFileOf(out)).subarray(0, -9));
  t.ok((await rebuilt()).opened(source, "more/post.md"));
  t.ok((await rebuilt({ force: true })).opened(source, "more/post.md"));
});

t.test("an edit that keeps a file's size and time is seen, and the site equals a clean build", async (t) => {
  replaceUnseen(join(source, "more/one.sh"), "hens", "cows");
  replaceUnseen(join(out, "data/7.dat"), "7", "8");
  appendFileSync(join(source, "more/post.md"), " and more");
  write(source, { "more/_folder.yaml": "language: fr" });
  const [again, clean] = [await rebuilt(), await site(source)];
  t.match(again.read("more/one.sh.html"), "Counts the cows");
  t.same([differences(out, clean.out), again.problems], [[], clean.problems]);
});

t.test("a small site leaves no record, and one that cannot be written is done without", async (t) => {
  const small = await site({ "a.sh": "# Description: One" });
  t.notOk(existsSync(recordFileOf(small.out)));
  const { XDG_CACHE_HOME } = process.env;
  t.teardown(() => Object.assign(process.env, { XDG_CACHE_HOME }));
  process.env["XDG_CACHE_HOME"] = join(source, "more/one.sh");
  t.equal((await rebuilt()).summary.counts.written, 0);
});

t.test("the command keeps its bytecode, and replaces it only if it is damaged", async (t) => {
  const [cache, source] = [tree(), tree({ "a.sh": "# Counts the hens\n" })];
  const build = () => cli([source, "--out", join(tree(), "out")], { env: { XDG_CACHE_HOME: cache } });
  await build();
  t.match(filesIn(cache), [/\.bytecode$/]);
  const file = join(cache, filesIn(cache)[0]);
  const { mtimeMs } = statSync(file);
  t.equal((await build()).exitCode, 0);
  t.equal(statSync(file).mtimeMs, mtimeMs, "V8 accepted it");
  writeFileSync(file, readFileSync(file).fill(0, 1000, 100_000));
  t.equal((await build()).exitCode, 0);
  t.ok(readFileSync(file).subarray(1000, 100_000).some(Boolean));
});
