import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import t from "tap";
import { isError, isFault } from "../lib/core/problem.ts";
import { runCheck } from "../lib/pipeline/run-check.ts";
import { POINTER, treeWithLinks } from "./support/publication.ts";
import { filesIn, POSIX, session, site } from "./support/site.ts";
import { MARKER, randomTrees } from "./support/withheld.ts";

/** The text of some bytes, and of all that is packed in them as a zip or in Base64. */
function textsIn(bytes) {
  const text = Buffer.from(bytes).toString("latin1");
  const packed = text.startsWith("PK\x03\x04")
    ? Object.values(unzipSync(bytes))
    : (text.match(/[A-Za-z\d+/]{24,}/g) ?? []).map((run) => Buffer.from(run, "base64"));
  return [text, ...packed.flatMap(textsIn)];
}

/** The withheld files of which the output holds a marker, or a scaled copy, which keeps only the name. */
function leaksIn(out, withheld) {
  return filesIn(out).flatMap((path) => {
    const markers = textsIn(readFileSync(join(out, path))).flatMap((text) => text.match(MARKER) ?? []);
    const scaled = [...withheld.values()].filter(
      (each) => path.endsWith(".webp") && path.includes(each.replace(/\.\w+$/, ".")),
    );
    const leaked = new Set([...markers.map((marker) => withheld.get(marker.toLowerCase())), ...scaled]);
    return [...leaked].map((source) => `${source} in ${path}`);
  });
}

/** An include of a withheld file is an error, so such a page goes. One that is not refused stays, and shows its file. */
async function buildWithoutRefused(source, options) {
  const first = await site(source, options);
  const refused = first.problems.filter((each) => isError(each) && /^include\d+\.md$/.test(each.path));
  for (const { path } of refused) rmSync(join(source, path));
  return site(source, options);
}

const SEED = Number(process.env.SEED ?? 21);

for (const [at, { files, withheld, includers }] of randomTrees(SEED, 2).entries())
  t.test(`no byte of a withheld file is published, in random tree ${at} of seed ${SEED}`, { ...POSIX }, async (t) => {
    const source = treeWithLinks(files);
    const isCheckout = at % 2 === 1;
    if (isCheckout) execFileSync("git", ["init", "-q", source]);
    const built = await buildWithoutRefused(source);
    t.same(built.problems.filter(isError), []);
    t.same(leaksIn(built.out, withheld), []);
    t.same(
      includers.filter((path) => built.has(path.replace(".md", ".html"))),
      [],
    );
    if (isCheckout) return;

    const withDrafts = await site(source, { out: built.out, drafts: true });
    t.same(withDrafts.problems.filter(isError), []);
    const found = leaksIn(built.out, withheld).join("\n");
    for (const place of [/\.html$/m, /\.zip$/m, /\.gmi$/m, /\.xml$/m, /search/, /catalog\.json/, /build-cache/])
      t.match(found, place, `with --drafts, markers are found in ${place}`);
    await site(source, { out: built.out });
    t.same(leaksIn(built.out, withheld), [], "and the next build takes them all out");
  });

t.test("a site that refers to a secret still passes --strict and check", async (t) => {
  const built = await site(
    { "README.md": "[Settings](prod.env)", "a.sh": "#!/bin/sh\n# Deploys the site\n. ./prod.env\n", "prod.env": "A=1" },
    { strict: true },
  );
  t.same([built.found, built.has("a.sh"), built.has("prod.env")], [[], true, false]);
  t.same((await runCheck([built.source], {}, session)).problems.filter(isFault), []);
});

t.test("a multi-file resource does without a file that is left out, even its CodeInfo.txt", async (t) => {
  const built = await site({ "kit/CodeInfo.txt": POINTER, "kit/README.md": "# Kit", "kit/a.pb": "; Does a thing" });
  t.same(
    [built.found, built.has("kit/a.pb"), built.has("kit/CodeInfo.txt")],
    [["kit/CodeInfo.txt checkout"], true, false],
  );
});

t.test("a link to a folder gives only what is published there", { ...POSIX }, async (t) => {
  const built = await site(
    treeWithLinks({
      "posts/a/index.md": "---\ndate: 2999-01-01\n---\n",
      "posts/a/plot.py": "# Plots",
      "posts/wip/_folder.yaml": "draft: true",
      "posts/wip/b.txt": "B",
      "posts/c.txt": "C",
      all: { link: "posts" },
    }),
  );
  t.same(
    filesIn(built.out).filter((path) => /^(?:all|posts)\//.test(path)),
    ["all/c.txt", "posts/c.txt"],
  );
});
