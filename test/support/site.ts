import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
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

// tap's loaders would double the time of every program that a test starts.
processOnSpawn.removeAllListeners();
delete process.env.NODE_OPTIONS;

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "dist/codeshelf.js");

/** Test options that skip for want of a program, which CI never may. */
export function needs(present, name) {
  if (!present && process.env.CODESHELF_NO_SKIPS) throw new Error(`${name} is missing`);
  return { skip: present ? false : `${name} is not installed` };
}

export const NATIVE = needs(spawnSync("pandoc", ["--version"]).status === 0, "pandoc");
export const POSIX = { skip: process.platform === "win32" && "needs a POSIX system" };
export const ENGINES = [
  ["pandoc", NATIVE],
  ["bundled", {}],
] as const;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "codeshelf-test-")));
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

export function filesIn(folder) {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return entries
    .filter((each) => each.isFile())
    .map((each) => relative(folder, join(each.parentPath, each.name)).split(sep).join("/"))
    .sort();
}

export const snapshot = (folder) =>
  Object.fromEntries(filesIn(folder).map((path) => [path, readFileSync(join(folder, path), "latin1")]));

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

/** Builds a folder, or a new one made of `files`. `found` and `notes` list the problems as `path:line code`. */
export async function site(files, { within = session, preview, ...options } = {}) {
  const source = typeof files === "string" ? files : tree(files);
  const out = options.inPlace ? undefined : (options.out ?? join(tree(), "out"));
  const built = await runBuild({ source, ...options, out }, within, { preview });
  const listed = (problems) =>
    problems.map(({ path, line, code }) => `${path}${line ? `:${line}` : ""} ${code}`).sort();
  return {
    ...built,
    ...viewOf(preview ?? out ?? source),
    source,
    found: listed(built.problems.filter(isFault)),
    notes: listed(built.problems.filter((each) => !isFault(each))),
    messages: built.problems.map((each) => each.message).join("\n"),
  };
}

export const cli = (args, options = {}) =>
  execa(process.execPath, [BIN, ...args], { reject: false, all: true, ...options });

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

/** Enough pages to make a site large, so that it is rendered in batches. */
export const FILLER = Object.fromEntries(Array.from({ length: 25 }, (_, at) => [`filler/${at}.md`, `Filler ${at}`]));
