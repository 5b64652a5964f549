import t from "tap";
import { DRAFT, KEY, parsed, POINTER } from "../../../support/publication.ts";
import { POSIX } from "../../../support/site.ts";

const SCRIPT = "#!/bin/sh\n# Does a thing\n";
const POST = "---\ndate: 2020-01-01\ndraft: true\n---\n";

/** Each file is `[content, reason]`, or only its content if it is to be published. */
async function expect(t, rows, options) {
  const files = Object.entries(rows).map(([path, row]) => [path, ...(Array.isArray(row) ? row : [row])]);
  const tree = await parsed(Object.fromEntries(files), options);
  t.strictSame(
    files.map(([path]) => `${path}: ${tree.whyLeftOut(path)?.reason}`),
    files.map(([path, , reason]) => `${path}: ${reason}`),
  );
  const published = files.filter(([, , reason]) => !reason).map(([path]) => path);
  t.same([...new Set(tree.entries.map(({ path }) => path))].sort(), published.sort(), "later stages see no more");
  return tree;
}

t.test("names keep files out, for the gravest reason on the way", async (t) => {
  const { whyLeftOut } = await expect(t, {
    "codeshelf.yaml": ["exclude: [skip/, '*.tmp.sh']\ninclude: [_kept, '*.txt']\nfrontMatter: sidecar", "own"],
    ".gitignore": ["*.log\nbuild/", "dot"],
    "a.sh": SCRIPT,
    "a.log": ["", "ignored"],
    "a.log.bak": ["", "backup"],
    "a.sh~": ["", "backup"],
    "build/a.txt": ["", "ignored"],
    "skip/a.sh": ["", "excluded"],
    "_lib/a.sh": ["", "underscore"],
    "_lib/.a.sh": ["", "dot"],
    "_lib/a.tmp.sh": ["", "excluded"],
    "_drafts/a.sh": ["", "draft"],
    "_kept/a.sh": SCRIPT,
    "node_modules/a.js": ["", "packages"],
    "x/_folder.yaml": ["", "settings"],
    "_templates/footer.html": ["", "settings"],
    "p.md": "",
    "p.cfg": ["title = P", "sidecar"],
    "big.md": ["x".repeat(6e6), "unreadable"],
  });
  t.match(whyLeftOut("skip/a.sh"), { cause: '"exclude" names it', setting: "exclude", readable: false });
  t.match(whyLeftOut("_lib/a.sh"), { setting: "include", readable: true });
  t.same(
    [whyLeftOut("nothing").reason, whyLeftOut("skip").reason, whyLeftOut("x")],
    ["missing", "excluded", undefined],
  );
});

t.test("patterns match names in either Unicode form", async (t) => {
  await expect(t, {
    "codeshelf.yaml": ["exclude: [priv\u00e9/, n\u0303.txt]\ninclude: [_\u00e0/a.txt]", "own"],
    ".gitignore": ["caf\u00e9/", "dot"],
    "prive\u0301/a.txt": ["", "excluded"],
    "\u00f1.txt": ["", "excluded"],
    "cafe\u0301/a.txt": ["", "ignored"],
    "_a\u0300/a.txt": "",
  });
});

t.test("a file that says it is a draft is left out, even if it is no page", async (t) => {
  const rows = {
    "m/CodeInfo.txt": "; Description: A tool",
    "m/README.md": [DRAFT, "draft"],
    "m/plan.md": [DRAFT, "draft"],
    "m/doubt.md": ["---\ndraft: perhaps\n---\n", "draft"],
    "m/faulty.md": ["---\ndraft: true\na: [\n---\n", "draft"],
    "m/later.md": ["---\ndate: 2999-01-01\n---\n", "future"],
    "m/done.md": "---\ndraft: false\ndate: 2020-01-01\n---\n",
    "whole.html": [`${DRAFT}<!doctype html>`, "draft"],
    "2999-01-01-whole.html": ["<!doctype html>", "future"],
    "static/a.md": ["---\npublished: false\n---\n", "draft"],
    "a.mdx": ["+++\ndraft = true\n+++\n", "draft"],
    "README.txt": [DRAFT, "draft"],
    "release.yml": DRAFT,
    "2999-01-01-forecast.csv": "",
  };
  await expect(t, rows);
  const contents = Object.entries(rows).map(([path, row]) => [path, [row].flat()[0]]);
  await expect(t, Object.fromEntries(contents), { drafts: true });
});

t.test("what belongs to a draft waits with it", async (t) => {
  const { whyLeftOut } = await expect(t, {
    "post/index.md": [POST, "draft"],
    "post/plot.py": [SCRIPT, "draft"],
    "post/data/a.csv": ["", "draft"],
    "post/_part.txt": ["", "draft"],
    "2999-01-01-launch/index.md": ["", "future"],
    "2999-01-01-launch/run.sh": [SCRIPT, "future"],
    "undated/index.md": ["---\ndraft: true\njs: chart.js\n---\n", "draft"],
    "undated/chart.js": ["// Draws", "draft"],
    "undated/guess.nu": ["ls", "draft"],
    "tools/README.md": [DRAFT, "draft"],
    "tools/a.sh": SCRIPT,
    "section/index.md": [POST, "draft"],
    "section/page.md": "",
    "section/a.png": "",
    "d.md": [DRAFT, "draft"],
    "d.html": ["<!doctype html>", "draft"],
    "d.sh": SCRIPT,
  });
  t.equal(whyLeftOut("post/plot.py").cause, "it belongs to post/index.md, which is a draft");
});

t.test("a draft folder holds back all but a page that says otherwise, and its files", async (t) => {
  await expect(t, {
    "wip/_folder.yaml": ["draft: true", "settings"],
    "wip/a.md": ["", "draft"],
    "wip/a.sh": [SCRIPT, "draft"],
    "wip/ready/index.md": "---\ndraft: false\n---\n",
    "wip/ready/a.png": "",
    "wip/ready/whole.html": ["<!doctype html>", "draft"],
    "wip/open/_folder.yaml": ["draft: false", "settings"],
    "wip/open/a.sh": SCRIPT,
  });
  await expect(t, { "codeshelf.yaml": ["draft: true", "own"], "a.md": ["", "draft"], "a.sh": SCRIPT, "b.html": "" });
});

t.test("pictures wait where they are posts or a gallery", async (t) => {
  await expect(t, {
    "diary/_folder.yaml": ["imagePosts: true", "settings"],
    "diary/2999-01-01-a.jpg": ["", "future"],
    "diary/2999-01-01-a.png": ["", "future"],
    "diary/d.md": [DRAFT, "draft"],
    "diary/d.png": ["", "draft"],
    "gallery/_folder.yaml": ["gallery: true\ndraft: true", "settings"],
    "gallery/about.md": "---\ndraft: false\n---\n",
    "gallery/b.png": ["", "draft"],
  });
});

t.test("a symlink is published only if its target is", POSIX, async (t) => {
  const { whyLeftOut, problems } = await expect(t, {
    "2999-01-01-launch.md": ["", "future"],
    "latest.md": [{ link: "2999-01-01-launch.md" }, "future"],
    "wip/_folder.yaml": ["draft: true", "settings"],
    "wip/p.md": ["", "draft"],
    "p.md": [{ link: "wip/p.md" }, "draft"],
    "a.md": "",
    "a.md.bak": ["", "backup"],
    "old.txt": [{ link: "a.md.bak" }, "backup"],
    "b.md": [{ link: "b.md.bak" }, "backup"],
    "b.md.bak": ["", "backup"],
    "twin.md": { link: "a.md" },
    loop: [{ link: "." }, "loop"],
    up: [{ link: ".." }, "outside"],
  });
  t.equal(whyLeftOut("p.md").cause, "it is a link to wip/p.md (wip/ is a draft folder)");
  t.match(
    problems.find(({ path }) => path === "latest.md"),
    { severity: "note", code: "symlink" },
  );
});

t.test("secrets are left out with a note, until `include` names the file itself", async (t) => {
  const { problems } = await expect(t, {
    "codeshelf.yaml": ["include: [_lib, _lib/test.key, ci.env]", "own"],
    id_rsa: [KEY, "private-key"],
    "prod.env": ["A=1", "env-file"],
    "prod.env.bak": ["A=1", "backup"],
    "_hidden/a.key": [KEY, "private-key"],
    "_lib/id_rsa": [KEY, "private-key"],
    "_lib/test.key": KEY,
    "ci.env": "A=1",
  });
  t.same(
    problems.map(({ severity, code, path }) => `${severity} ${code} ${path}`),
    ["note secret _lib/id_rsa", "note secret id_rsa", "note secret prod.env"],
  );
});

t.test("a Git LFS pointer is never taken for its file", async (t) => {
  const { problems, theme } = await expect(t, {
    "codeshelf.yaml": ["logo: _logo.png\ninclude: [seed.sql]", "own"],
    ...Object.fromEntries(["_logo.png", "a.md", "seed.sql"].map((path) => [path, [POINTER, "lfs-pointer"]])),
  });
  t.same(theme.attachments.size, 0);
  t.match(
    problems,
    [1, 2, 3].map(() => ({ severity: "warning", message: /git lfs pull.*lfs: true/ })),
  );
});

t.test("settings cannot take in a file that is left out", async (t) => {
  const { entries, cascade, theme, problems } = await parsed({
    "codeshelf.yaml": "exclude: [priv/]\ncss: priv/site.css\ntrust: owner\ntrusted: [p.md]",
    ...Object.fromEntries(["a.bib", "a.lua", "site.css"].map((name) => [`priv/${name}`, ""])),
    "post/index.md": POST,
    "post/b.bib": "",
    "_c.bib": "",
    "priv/notes.txt": "",
    "o.md": "---\nbibliography: [priv/a.bib, _c.bib]\n---\n",
    "p.md": "---\nfilters: priv/a.lua\ncss: [priv/site.css, priv/notes.txt]\n---\n",
    "x/_folder.yaml": "bibliography: ../post/b.bib",
  });
  t.same([entries[0].document.layer.bibliography, cascade.at("x").bibliography], [["_c.bib"], []]);
  t.same([...theme.attachments.keys()].sort(), ["_c.bib", "priv/a.lua", "priv/site.css"]);
  t.same(
    problems.map(({ severity, path }) => `${severity} ${path}`),
    ["note x/_folder.yaml", "warning o.md", "warning p.md"],
  );
});

t.test("a trusted file may use an excluded stylesheet, script or bibliography", async (t) => {
  const files = ["parts/a.bib", "parts/a.css", "parts/a.js"];
  const { theme, problems } = await parsed({
    "codeshelf.yaml": "exclude: [parts/]",
    ...Object.fromEntries(files.map((path) => [path, ""])),
    "p.md": "---\nbibliography: parts/a.bib\njs: parts/a.js\n---\n",
    "x/_folder.yaml": "css: ../parts/a.css",
  });
  t.same([[...theme.attachments.keys()].sort(), problems], [files, []]);
});
