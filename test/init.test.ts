import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import t from "tap";
import { cli, filesIn, POSIX, snapshot, tree, viewOf, write } from "./support/site.ts";

const PIN = [".gitignore", "codeshelf.tgz", "package-lock.json", "package.json"];

function checkout(files, remote) {
  const root = tree(files);
  execFileSync("git", ["init", "-q"], { cwd: root });
  if (remote) execFileSync("git", ["remote", "add", "origin", remote], { cwd: root });
  return root;
}

t.test("the workflow and the pin go to the checkout's root, and the settings to the folder", async (t) => {
  const root = checkout({ "my scripts/a.sh": "# A", ".gitignore": "*.tgz\npackage-lock.json\n" });
  await cli(["init", "my scripts"], { cwd: root });
  const untracked = execFileSync("git", ["ls-files", "--others", "--exclude-standard"], {
    cwd: root,
    encoding: "utf8",
  });
  t.same(untracked.trim().split("\n"), [
    ...PIN.map((name) => `.github/codeshelf/${name}`),
    ".github/workflows/site.yml",
    ".gitignore",
    "my scripts/.gitignore",
    "my scripts/a.sh",
    "my scripts/codeshelf.yaml",
  ]);
  const { env, jobs } = load(viewOf(root).read(".github/workflows/site.yml"));
  t.same(env, { SOURCE: "./my scripts" });
  t.same(Object.keys(jobs.build.steps[0].with), ["fetch-depth", "persist-credentials"]);

  const before = snapshot(root);
  write(root, { ".github/codeshelf/codeshelf.tgz": "an older one", "my scripts/codeshelf.yaml": "title: Mine" });
  await cli(["init", "my scripts"], { cwd: root });
  t.equal(viewOf(root).read(".github/codeshelf/codeshelf.tgz"), "an older one");
  await cli(["init", "--upgrade"], { cwd: join(root, "my scripts") });
  t.ok(snapshot(root)[".github/codeshelf/codeshelf.tgz"] === before[".github/codeshelf/codeshelf.tgz"]);
  t.equal(viewOf(root).read("my scripts/codeshelf.yaml"), "title: Mine");
  t.match(await cli(["init", "--upgrade", tree()]), { exitCode: 2, stderr: /no codeshelf is pinned here/ });
});

t.test("the workflow fetches LFS files and submodules, and leaves another workflow alone", async (t) => {
  const root = checkout({
    "pictures/.gitattributes": "*.png filter=lfs",
    "pictures/a.png": "",
    ".gitmodules": "",
    ".github/workflows/site.yml": "name: Mine",
  });
  await cli(["init", root]);
  t.has(load(viewOf(root).read(".github/workflows/codeshelf.yml")).jobs.build.steps[0].with, {
    lfs: true,
    submodules: "recursive",
  });
  t.equal(viewOf(root).read(".github/workflows/site.yml"), "name: Mine");
});

t.test("a GitLab remote gets GitLab's workflow", async (t) => {
  const root = checkout({ "$a/a.sh": "# A" }, "git@gitlab.com:me/shelf.git");
  await cli(["init", join(root, "$a")]);
  t.same(filesIn(join(root, ".gitlab/codeshelf")), PIN);
  t.notOk(viewOf(root).has(".github"));
  t.same(load(viewOf(root).read(".gitlab-ci.yml"))[".codeshelf"].variables, { SOURCE: "./$$a", GIT_DEPTH: "0" });

  const busy = tree({ "a.sh": "# A", ".gitlab-ci.yml": "mine: {}", ".gitignore": "*.o" });
  const { stdout } = await cli(["init", "--ci", "gitlab"], { cwd: busy });
  t.match(stdout, 'Add _site/ to your .gitignore.\nAdd "include: .gitlab/codeshelf/ci.yml" to .gitlab-ci.yml.');
  t.ok(viewOf(busy).has(".gitlab/codeshelf/ci.yml"));
});

t.test("a host that the user's ssh settings rename gives no address", POSIX, async (t) => {
  const bin = join(tree(), "bin");
  mkdirSync(bin);
  write(bin, { ssh: "#!/bin/sh\necho hostname forge.example.org" });
  execFileSync("chmod", ["+x", join(bin, "ssh")]);
  for (const [host, line] of [
    ["work.example.org", "# repository:"],
    ["forge.example.org", "\nrepository: https://forge.example.org/me/shelf\n"],
  ]) {
    const root = checkout({ "a.sh": "# A" }, `git@${host}:me/shelf.git`);
    await cli(["init", "--ci", "none", root], { env: { PATH: `${bin}:${process.env.PATH}` } });
    t.match(viewOf(root).read("codeshelf.yaml"), line);
  }
});

t.test("a tree of notes around code blocks gets `snippets`", async (t) => {
  const note = "# Fold\n\nFolds a list.\n\n```py\nfold()\n```\n";
  const [notes, scripts] = [tree({ "a.md": note, "b.md": note }), tree({ "a.md": note, "b.md": note, "a.sh": "# A" })];
  for (const cwd of [notes, scripts]) await cli(["init", "--ci", "none"], { cwd });
  const settingIn = (folder) => /^snippets: (.*)/m.exec(viewOf(folder).read("codeshelf.yaml"))?.[1];
  t.same([notes, scripts].map(settingIn), ["true", undefined]);
});
