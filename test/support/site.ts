import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statfsSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { parseDocument } from "htmlparser2";
import processOnSpawn from "process-on-spawn";
import t from "tap";
import { isFault } from "../../lib/core/problem.ts";
import { elementsIn, textIn } from "../../lib/finish/dom.ts";
import { runBuild } from "../../lib/pipeline/run-build.ts";
import { openSession } from "../../lib/pipeline/session.ts";
import { runOnce } from "./batches.ts";

// tap's loaders would double the time of every program that a test starts.
processOnSpawn.removeAllListeners();
delete process.env.NODE_OPTIONS;

// Run by itself, without tap's runner, a file would have 30 seconds.
t.setTimeout(1_200_000);

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BIN = join(ROOT, "dist/codeshelf.js");

/** Test options that skip for want of a program, which CI never may. */
export function needs(present, name) {
  if (!present && process.env.CODESHELF_NO_SKIPS) throw new Error(`${name} is missing`);
  return { skip: present ? false : `${name} is not installed` };
}

const pandocRuns = (env) => spawnSync("pandoc", ["--version"], { env: { ...process.env, ...env } }).status === 0;

// On pages as small as ours, pandoc's default garbage collection takes a fifth of its time. Some builds refuse the flags.
const SMALL_HEAP = { GHCRTS: "-A2m -O64m" };
if (pandocRuns(SMALL_HEAP)) Object.assign(process.env, SMALL_HEAP);

export const NATIVE = needs(pandocRuns(), "pandoc");
export const POSIX = { skip: process.platform === "win32" && "needs a POSIX system" };
export const ENGINES = [
  ["pandoc", NATIVE],
  ["bundled", {}],
] as const;

/** Containers often keep this folder small, or let no program run from it. */
function hasRoomInMemory() {
  if (process.platform !== "linux" || !existsSync("/dev/shm")) return false;
  const { bavail, bsize } = statfsSync("/dev/shm");
  return bavail * bsize > 4e9 && !/ \/dev\/shm .*noexec/.test(readFileSync("/proc/mounts", "utf8"));
}

// Builds write thousands of small files, which takes a tenth of their time on a disk.
const inMemory = !process.env.TMPDIR && hasRoomInMemory();
const scratch = realpathSync(mkdtempSync(join(inMemory ? "/dev/shm" : tmpdir(), "codeshelf-test-")));
if (inMemory) process.env["TMPDIR"] = scratch;
process.env["XDG_CACHE_HOME"] = join(scratch, "cache");
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

// One session to a test file keeps the bundled pandoc warm.
export const session = openSession();
t.teardown(() => session.close());

export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export const tree = (files = {}) => write(mkdtempSync(join(scratch, "tree-")), files);

// git reads these settings in place of the developer's. The last three are there for git.test.ts.
export const GLOBAL_IGNORE = join(tree({ ignore: "global.md\n" }), "ignore");
const GIT_CONFIG = `[user]
name=t
email=t@example.org
[core]
excludesFile=${GLOBAL_IGNORE.replaceAll("\\", "/")}
[log]
showRoot=false
[protocol "file"]
allow=always
`;
process.env["GIT_CONFIG_GLOBAL"] = join(tree({ config: GIT_CONFIG }), "config");
process.env["GIT_CONFIG_NOSYSTEM"] = "1";

export function filesIn(folder) {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return entries
    .filter((each) => each.isFile())
    .map((each) => relative(folder, join(each.parentPath, each.name)).split(sep).join("/"))
    .sort();
}

export const snapshot = (folder) =>
  Object.fromEntries(filesIn(folder).map((path) => [path, readFileSync(join(folder, path), "latin1")]));

/** The paths that differ between two folders. tap takes minutes to show how two snapshots differ. */
export function differences(one, other) {
  const [a, b] = [snapshot(one), snapshot(other)];
  return Object.keys({ ...a, ...b }).filter((path) => a[path] !== b[path]);
}

/** Finds elements by `tag`, `.class` or `tag.class`, with spaces for descendants. */
export function select(html, selector) {
  let found = [parseDocument(html)];
  for (const [tag, name] of selector.split(" ").map((step) => step.split("."))) {
    const fits = (node) => (!tag || node.name === tag) && (!name || node.attribs.class?.split(" ").includes(name));
    found = [...new Set(found.flatMap((node) => elementsIn(node)))].filter(fits);
  }
  return found;
}

export function viewOf(out) {
  const read = (path) => readFileSync(join(out, path), "utf8");
  return {
    out,
    read,
    has: (path) => existsSync(join(out, path)),
    texts: (path, selector) => select(read(path), selector).map(textIn),
    attributes: (path, selector, name) => select(read(path), selector).map((node) => node.attribs[name]),
    body: (path) => /<!--body-->([^]*)<!--\/body-->/.exec(read(path))[1],
    catalog: () => JSON.parse(read("catalog.json")),
  };
}

/** A session that adds each pandoc call to `calls`. */
function recording(within, calls) {
  async function engine(...request) {
    const real = await within.engine(...request);
    const run = (call, watch) => (calls.push(call), runOnce(real, call, watch));
    return Object.assign(Object.create(real), { run });
  }
  return { ...within, engine };
}

/**
 * Builds a folder, or a new one made of `files`. It batches, which is quickest; `batch: undefined` chooses as the
 * command does. `found` and `notes` list the problems as `path:line code`. `ownCalls` has the titles of the pages that
 * got a pandoc call of their own.
 */
export async function site(files, { within = session, preview, ...options } = {}) {
  const source = typeof files === "string" ? files : tree(files);
  const out = options.inPlace ? undefined : (options.out ?? join(tree(), "out"));
  const calls = [];
  const built = await runBuild({ source, batch: true, ...options, out }, recording(within, calls), { preview });
  const metadata = calls.filter((call) => call.metadataFile).map((call) => JSON.parse(call.files[call.metadataFile]));
  const listed = (problems) =>
    problems.map(({ path, line, code }) => `${path}${line ? `:${line}` : ""} ${code}`).sort();
  return {
    ...built,
    ...viewOf(preview ?? out ?? source),
    source,
    calls,
    ownCalls: metadata.map(({ title }) => title).sort(),
    found: listed(built.problems.filter(isFault)),
    notes: listed(built.problems.filter((each) => !isFault(each))),
    messages: built.problems.map((each) => each.message).join("\n"),
  };
}

/**
 * Builds in batches and with a call for each page, which must give the same bytes. A page that fails in a batch is
 * rendered alone without a word, so `ownCalls` must name every page that leaves the batch.
 */
export async function siteBothWays(t, files, { ownCalls = [], ...options } = {}) {
  const batched = await site(files, options);
  const alone = await site(batched.source, { ...options, batch: false });
  t.same(batched.ownCalls, ownCalls, "no other page falls back to a call of its own");
  t.equal(alone.ownCalls.length, alone.summary.counts.rendered, "--no-batch batches nothing");
  t.same([alone.found, differences(alone.out, batched.out)], [batched.found, []], "both ways give the same bytes");
  return batched;
}

// The command needs no certificates, and reading them would double the time that Node takes to start.
const NO_CERTIFICATES = { NODE_EXTRA_CA_CERTS: undefined };

export const cli = (args, { env, ...options } = {}) =>
  execa(process.execPath, [BIN, ...args], {
    reject: false,
    all: true,
    env: { ...NO_CERTIFICATES, ...env },
    ...options,
  });

/** Every local link must name a file and an anchor that exist, and ids must be unique. */
export function linkFaults(out) {
  const pages = new Map(
    filesIn(out)
      .filter((path) => path.endsWith(".html"))
      .map((path) => [path, elementsIn(parseDocument(readFileSync(join(out, path), "utf8")))]),
  );
  const files = new Set(filesIn(out));
  const idsOf = (path) => pages.get(path).flatMap((node) => node.attribs.id ?? []);
  return [...pages].flatMap(([path, nodes]) => {
    const base = `http://site/root/${path.split("/").map(encodeURIComponent).join("/")}`;
    const local = nodes
      .flatMap(({ attribs }) => attribs.href ?? attribs.src ?? [])
      .filter((link) => !/^\w+:/.test(link));
    const broken = local.filter((link) => {
      const url = new URL(link, base);
      const target = decodeURIComponent(url.pathname).replace(/^\/root\//, "");
      return (
        !files.has(target) ||
        (url.hash && pages.has(target) && !idsOf(target).includes(decodeURIComponent(url.hash.slice(1))))
      );
    });
    const twice = new Set(idsOf(path)).size === idsOf(path).length ? [] : ["an id is used twice"];
    return [...broken, ...twice].map((fault) => `${path}: ${fault}`);
  });
}

/** Enough pages that the command renders them in a batch. */
export const FILLER = Object.fromEntries(Array.from({ length: 25 }, (_, at) => [`filler/${at}.md`, `Filler ${at}`]));
