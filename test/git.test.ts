import { execFileSync } from "node:child_process";
import { chownSync, mkdirSync, readFileSync, renameSync, symlinkSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import t from "tap";
import { publicationOf } from "../lib/pipeline/publication.ts";
import { readTree } from "../lib/pipeline/read-tree.ts";
import { runCheck } from "../lib/pipeline/run-check.ts";
import { readHistory } from "../lib/read/git-history.ts";
import { readDefaultBranch, webAddressOf } from "../lib/read/git-remote.ts";
import { readOwnFile } from "../lib/read/package.ts";
import { readProject } from "../lib/read/project.ts";
import { openShell } from "../lib/read/shell.ts";
import { cli, GLOBAL_IGNORE, POSIX, session, site, snapshot, tree, write } from "./support/site.ts";

function checkout(files, branch = "main") {
  const root = tree(files);
  const run = (args, env = {}) =>
    execFileSync("git", args, { cwd: root, env: { ...process.env, ...env }, stdio: "pipe" });
  const git = (...args) => run(args);
  const commit = (year, more = {}) => {
    write(root, more);
    git("add", "-A");
    run(["commit", "-m", "m"], { GIT_COMMITTER_DATE: `${year}-01-01T12:00:00Z` });
  };
  git("init", "-b", branch);
  return { root, git, commit };
}

const treeOf = (source, settings = {}) => readTree(readProject({ source, settings }));

async function yearsIn(source) {
  const { files, repositories, problems: early } = await treeOf(source);
  const { history, problems } = await readHistory(source, repositories, files);
  const years = [...history].map(([path, { added, changed }]) => [
    path.normalize(),
    `${added.slice(0, 4)} ${changed.slice(0, 4)}`,
  ]);
  return { years: Object.fromEntries(years), notes: [...early, ...problems] };
}

t.test("what git ignores stays home by every route, and what it tracks is published", async (t) => {
  const { root, git } = checkout({
    ".gitignore": "*.exp\nsecret*\n*.pdf\nbuilt/",
    "codeshelf.yaml": "include: ['*.pdf']\ncss: built/site.css",
    "login.exp": "# Logs in",
    "built/site.css": "p {}",
    "papers/a.pdf": "%PDF",
    "page.md": "---\ncss: [secret.txt]\ninline: true\n---\nText",
    "a/_folder.yaml": "js: ../secret.txt",
    "a/new.md": "New",
    ...Object.fromEntries(
      ["notes.md", "global.md", "secret.txt", "other.exp", "other.exp.bak", "a/global.md"].map((path) => [
        path,
        "TOKEN",
      ]),
    ),
  });
  write(root, { ".git/info/exclude": "notes.md" });
  git("add", "-f", "login.exp");
  const built = await site(root);
  t.same(built.found, ["a/_folder.yaml ignored-file", "page.md ignored-file"]);
  t.notMatch(JSON.stringify(snapshot(built.out)), "TOKEN");
  for (const path of ["login.exp", "a/new.html", "papers/a.pdf", "assets/codeshelf/own/built/site.css"])
    t.ok(built.has(path), path);
  t.match((await site(root, { settings: { include: ["secret.txt"] } })).read("page.html"), "TOKEN");
  t.same((await treeOf(join(root, "built"))).files, ["site.css"], "an ignored folder that is named as the source");
});

t.test("a path that is left out says why, and only a hidden file may be read", POSIX, async (t) => {
  const reasons = {
    ".github/a.png": "dot",
    "_images/b.png": "underscore",
    "_images/private.png": "ignored",
    "_private/a.png": "ignored",
    "skip/_a.png": "excluded",
    "a.md~": "backup",
    "a.md.bak": "backup",
    "a.png": undefined,
  };
  const { root } = checkout({
    ...Object.fromEntries(Object.keys(reasons).map((path) => [path, ""])),
    ".gitignore": "*private*",
  });
  symlinkSync("private.png", join(root, "_images/link.png"));
  symlinkSync(GLOBAL_IGNORE, join(root, "_images/far.png"));
  const { whyLeftOut } = publicationOf(await treeOf(root, { exclude: ["skip/"] }), [], {});
  const more = {
    "_images/link.png": "ignored",
    "_images/far.png": "outside",
    ".git/config": "own",
    "gone.png": "missing",
  };
  for (const [path, reason] of Object.entries({ ...reasons, ...more }))
    t.same(
      [whyLeftOut(path)?.reason, whyLeftOut(path)?.readable ?? false],
      [reason, reason === "dot" || reason === "underscore"],
      path,
    );
});

t.test("dates survive moves, merges, submodules, log.showRoot and another Unicode form", async (t) => {
  const lines = (word) => `${word}\n`.repeat(30);
  const inner = checkout({ "in.sh": "# In", ".gitignore": "*.log" });
  inner.commit(2010);
  const { root, git, commit } = checkout({
    "src/é.sh": "# E",
    "src/a.sh": lines("a"),
    "src/b.sh": lines("b"),
    "far.sh": lines("far"),
  });
  commit(2011);
  commit(2012, { "src/a.sh": `${lines("a")}more` });
  git("mv", "src/a.sh", "src/moved.sh");
  git("mv", "src/b.sh", "src/edited.sh");
  git("mv", "far.sh", "src/near.sh");
  commit(2013, { "src/edited.sh": `${lines("b")}more` });
  git("checkout", "-b", "side");
  commit(2014, { "src/a.sh": "# Another" });
  git("checkout", "main");
  git("merge", "--no-ff", "--no-commit", "side");
  commit(2015, { "src/it's merged.sh": "# Merged" });
  git("submodule", "add", inner.root, "src/sub");
  commit(2016);
  write(root, { "src/sub/a.log": "", "src/new.sh": "" });
  renameSync(join(root, "src/é.sh"), join(root, "src/é.sh".normalize("NFD")));
  t.same(await yearsIn(join(root, "src")), {
    years: {
      "é.sh": "2011 2011",
      "moved.sh": "2011 2012",
      "edited.sh": "2011 2013",
      "near.sh": "2011 2011",
      "a.sh": "2014 2014",
      "it's merged.sh": "2015 2015",
      "sub/in.sh": "2010 2010",
    },
    notes: [],
  });
  t.notOk((await treeOf(root)).files.includes("src/sub/a.log"));
  const shallow = tree();
  git("clone", "--depth", "1", "--no-local", root, shallow);
  t.match((await yearsIn(shallow)).notes, [{ code: "checkout" }, { severity: "note", message: /shallow clone/ }]);
});

t.test("where git refuses, a note says so and the ignore files still count", async (t) => {
  const { root, commit } = checkout({ "a.sh": "# A", ".gitignore": "*.log" });
  commit(2020);
  write(root, { ".git/info/exclude": "notes.md", "notes.md": "", "a.log": "" });
  if (process.getuid?.() === 0) chownSync(root, 12345, 12345);
  else process.env.GIT_TEST_ASSUME_DIFFERENT_OWNER = "1";
  t.teardown(() => delete process.env.GIT_TEST_ASSUME_DIFFERENT_OWNER);
  t.match(await treeOf(root), {
    files: { length: 1 },
    problems: [{ severity: "note", message: /no dates.*safe\.directory/ }],
  });
});

t.test("a checkout with no commit has no dates, and no complaint", async (t) => {
  const { root, git } = checkout({ "a.sh": "# A" });
  mkdirSync(join(root, "empty"));
  git("add", "a.sh");
  t.same(await yearsIn(root), { years: {}, notes: [] });
});

t.test("edit links lead to the default branch, at the forge that is named", async (t) => {
  const { root, git, commit } = checkout({ "a.sh": "# A" }, "release/1");
  commit(2020);
  t.equal(await readDefaultBranch(root), "release/1");
  git("branch", "master");
  const built = await site(root, { settings: { repository: "https://code.example/o/r", forge: "gitlab" } });
  t.match(built.read("a.sh.html"), "https://code.example/o/r/-/edit/master/a.sh");
  git("update-ref", "refs/remotes/origin/develop", "HEAD");
  git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/develop");
  t.equal(await readDefaultBranch(root), "develop");
});

t.test("symlinks that are checked out as text give the same site as real ones", POSIX, async (t) => {
  const { root, git, commit } = checkout({
    ".github/README.md": "# Shelf",
    "guide.md": "---\nexpand: true\ncss: _look.css\n---\n{% include '_part.md' %}",
    "_parts/part.md": "A part",
    "_parts/look.css": "a { color: red }",
    "tools/prune.sh": "#!/bin/sh\n# Prunes old logs\n",
    "draft.md": "---\ndraft: true\n---\nSECRET",
  });
  const links = {
    "README.md": ".github/README.md",
    "_part.md": "_parts/part.md",
    "_look.css": "_parts/look.css",
    "tools/trim.sh": "prune.sh",
    "chain.sh": "more/trim.sh",
    more: "tools",
    "draft.txt": "draft.md",
    "far.txt": GLOBAL_IGNORE,
    "self.sh": "self.sh",
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));
  commit(2020);
  const real = await site(root);
  for (const path of Object.keys(links)) unlinkSync(join(root, path));
  git("-c", "core.symlinks=false", "checkout", "--", ".");
  t.equal(readFileSync(join(root, "more"), "utf8"), "tools");
  const text = await site(root);
  t.same(text.read(".codeshelf-manifest.json"), real.read(".codeshelf-manifest.json"));
  t.same([text.found, text.read("chain.sh")], [["far.txt symlink", "self.sh symlink"], real.read("tools/prune.sh")]);
  t.same(
    text.notes.filter((each) => !real.notes.includes(each)),
    ["chain.sh checkout"],
  );
  t.match(text.messages, "core.symlinks true");
});

t.test("links into a submodule lead to its own repository, and an empty one is named", async (t) => {
  const library = checkout({ "lib/a.sh": "# Does a thing" }, "trunk");
  library.commit(2020);
  const commit = String(library.git("rev-parse", "HEAD")).trim();
  const { root, git } = checkout({
    "src/codeshelf.yaml": "repository: https://github.com/me/shelf",
    "src/b.sh": "# B",
  });
  const urls = {
    near: "../lib.git",
    far: "https://me:SECRET@gitlab.com/you/lib.git",
    local: library.root,
    empty: "../e",
  };
  for (const [name, url] of Object.entries({ ...urls, "_x/hidden": "../h" })) {
    git("submodule", "add", library.root, `src/${name}`);
    git("config", "-f", ".gitmodules", `submodule.src/${name}.url`, url);
  }
  git("add", "-A");
  git("submodule", "deinit", "-f", "src/empty", "src/_x/hidden");
  const built = await site(join(root, "src"));
  const links = (name) =>
    built.attributes(`${name}/lib/a.sh.html`, "a", "href").filter((link) => /a\.sh$/.test(link) && /^http/.test(link));
  t.same(links("near"), [
    `https://github.com/me/lib/blob/${commit}/lib/a.sh`,
    "https://github.com/me/lib/edit/trunk/lib/a.sh",
  ]);
  t.equal(links("far")[0], `https://gitlab.com/you/lib/-/blob/${commit}/lib/a.sh`);
  t.same(links("local"), []);
  t.same(
    built.notes.filter((each) => each.endsWith("checkout")),
    ["empty checkout"],
  );
  t.match(built.messages, "git submodule update --init");
});

t.test("a program's long output keeps its characters whole", POSIX, async (t) => {
  const text = "語".repeat(100_000);
  const { $ } = await openShell({ input: text });
  t.ok((await $`cat`).stdout === text);
});

t.test("init names the repository, without credentials", async (t) => {
  const addresses = {
    "https://me:SECRET@github.com/me/shelf.git?token=SECRET": "https://github.com/me/shelf",
    "git@gitlab.example.org:group/sub/shelf.git": "https://gitlab.example.org/group/sub/shelf",
    "ssh://git@ssh.github.com:443/me/shelf.git": "https://github.com/me/shelf",
    "https://me:12/SECRET@example.org/shelf": undefined,
    "work:me/shelf": undefined,
    "git@github.com-work:me/shelf": undefined,
    "git@work.github.com:me/shelf": undefined,
    "git@github.personal:me/shelf": undefined,
    "git@gitlab.com.work:me/shelf": undefined,
    "git@github.company.example:me/shelf": "https://github.company.example/me/shelf",
    "C:\\shelf": undefined,
    "../shelf": undefined,
  };
  for (const [remote, address] of Object.entries(addresses)) t.equal(webAddressOf(remote), address, remote);

  const { root, git } = checkout({ "a.sh": "# A" });
  git("remote", "add", "origin", "https://me:SECRET@code.example.org/me/shelf.git");
  await cli(["init", root]);
  t.equal(readProject({ source: root }).settings.repository, "https://code.example.org/me/shelf");
  t.match(snapshot(root)["codeshelf.yaml"], "# forge: gitlab");
  t.notMatch(snapshot(root)["codeshelf.yaml"], "SECRET");

  const other = tree({ "codeshelf.yml": "title: Mine" });
  await cli(["init", other]);
  t.equal(readProject({ source: other }).settings.title, "Mine", "no new file hides the settings");
});

t.test("the starter workflow's check reports what a pull request changed", async (t) => {
  const { root, git, commit } = checkout({
    "codeshelf.yaml": "source: src",
    "src/old.sh": "ls",
    "src/old.md": "[x](gone.md)",
    "src/kit/CodeInfo.txt": "; Description: A kit",
    "src/kit/LICENSE": "MIT License",
    "src/kit/a.pb": "Debug 1",
  });
  commit(2020);
  git("checkout", "-b", "request");
  git("rm", "src/kit/LICENSE");
  commit(2021, { "src/new é.sh": "ls", "outside.sh": "ls" });
  git("checkout", "main");
  commit(2022, { "src/meanwhile.sh": "ls" });
  const found = async (...args) => {
    const { stdout } = await cli([...args, "--format", "json"], { cwd: root });
    return JSON.parse(stdout).map(({ path, code }) => `${path} ${code}`);
  };
  t.same(await found("check", "--since", "request~1"), ["meanwhile.sh missing-header"]);
  git("merge", "--no-edit", "request");
  const workflow = /codeshelf (check .*) --format/
    .exec(readOwnFile("assets/starter/site.yml"))[1]
    .replace('"$SOURCE"', ".")
    .split(" ");
  t.same(await found(...workflow), ["kit/CodeInfo.txt missing-license", "new é.sh missing-header"]);
  t.same(await found("check", "--since", "HEAD"), []);
  write(root, { "src/untracked.md": "[x](gone.md)" });
  t.same(await found("check", "--since", "HEAD"), ["untracked.md broken-link"]);
  write(root, { "src/a.test.sh": "ls", "src/_b.sh": "ls", "src/c.unknown": "ls", "src/d.png": "" });
  const { problems } = await runCheck([join(root, "src")], { since: "HEAD" }, session);
  const passed = problems
    .filter(({ code }) => code === "not-checked")
    .map(({ path, message }) => `${path}: ${message}`);
  t.match(
    passed.sort().join("\n"),
    /^_b.sh: .*starts with "_"\na.test.sh: .*not listed: .*\nc.unknown: .*only copied.*$/,
  );
  for (const revision of ["nowhere", "--all"])
    t.match(await cli(["check", `--since=${revision}`], { cwd: root }), { exitCode: 2, stdout: /shares no commit/ });
});
