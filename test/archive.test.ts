import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { unzipSync } from "fflate";
import t from "tap";
import {
  cli,
  ENGINES,
  filesIn,
  linkFaults,
  NATIVE,
  POSIX,
  ROOT,
  site,
  siteBothWays,
  snapshot,
  tree,
  write,
} from "./support/site.ts";

const ARCHIVE = {
  "README.md":
    "# Shelf\n\nSee [part](Deep/Er/readme.md#a-part), [folder](Deep/), [code](Deep/Er/Tip%5BWin%5D.pbi#L2), ![pic](my%20pic.png).",
  "my pic.png": "png",
  "Deep/Er/readme.md": "<!-- description: Far down -->\n# Deeper\n\n## A part\n",
  "Deep/Er/Tip[Win].pbi":
    '; Description: A tip\n; Forum: https://f.example/?a=1&b=2\n; Empty:\nXIncludeFile "../../Kit[Win,Lin]/kit.pbi"\n',
  "Deep/bare.py": "print(1)\n",
  "Deep/run": "#!/bin/sh\n# Description: Runs\n# OS: Linux (amd64)\n# Requires: bare.py, jq\n",
  "Kit[Win,Lin]/codeinfo.txt": "; Description: A kit\n",
  "Kit[Win,Lin]/License.txt": readFileSync(join(ROOT, "LICENSE")),
  "Kit[Win,Lin]/README.md": "Kit manual",
  "Kit[Win,Lin]/kit.pbi": 'Debug "<b>"\n',
  "Kit[Win,Lin]/sub/shot.png": "png",
  "Kit[Win,Lin]/sub/blob.c": "a\0b",
  "Private/README.md": "---\ncategory: false\n---\nAside",
  "Private/x.sh": "# Not indexed",
  "assets/tool.js": "// Not indexed",
  "data/only.json": "{}",
};

for (const [pandoc, options] of ENGINES) {
  t.test(`what a tree means, with ${pandoc}`, options, async (t) => {
    const built = await siteBothWays(t, ARCHIVE, { pandoc });
    const { categories, resources } = built.catalog();
    t.same(built.found, ["Deep/bare.py:1 missing-header"]);
    t.same(
      categories.map(({ path, title }) => [path, title]),
      [
        ["", "Shelf"],
        ["Deep", "Deep"],
        ["Deep/Er", "Deeper"],
      ],
    );
    t.same(
      resources.map(({ title, url, os, license }) => [title, url, os.join(), license]),
      [
        ["Tip", "Deep/Er/Tip%5BWin%5D.pbi.html", "Windows", null],
        ["bare", "Deep/bare.py.html", "Windows,Linux,Mac", null],
        ["run", "Deep/run.html", "Linux", null],
        ["Kit", "Kit%5BWin%2CLin%5D/index.html", "Windows,Linux", "MIT"],
      ],
    );
    t.same(built.texts("index.html", "h1"), ["Shelf"], "the title is shown once");
    t.same(built.attributes("index.html", ".prose a", "href"), [
      "Deep/Er/index.html#a-part",
      "Deep/index.html",
      "Deep/Er/Tip%5BWin%5D.pbi.html#L2",
    ]);
    t.same(
      built.texts("Deep/index.html", ".card h3"),
      ["bare", "run", "Tip"],
      "a lone script stands beside the others",
    );
    t.notMatch(built.texts("Deep/index.html", ".sidebar a").join(), "Deeper");
    t.same(built.texts("Deep/Er/index.html", ".card dt"), ["Forum"]);
    t.same(built.attributes("Deep/Er/index.html", "dd a", "href"), ["https://f.example/?a=1&b=2"]);
    t.same(built.texts("Deep/run.html", "dd"), ["Linux (amd64)", "unknown", "jq", "bare"]);
    t.ok(built.has("Private/x.sh") && built.has("assets/tool.js") && built.has("data/only.json"));
    t.same(linkFaults(built.out), []);

    const kit = "Kit[Win,Lin]/index.html";
    t.same(built.texts(kit, "dd"), ["MIT · © The codeshelf authors", "Tip"]);
    t.match(built.body(kit), "Kit manual");
    t.same(built.texts(kit, ".listing code"), ['Debug "<b>"\n']);
    t.match(built.texts(kit, ".listing p"), [/binary or too large/]);
    t.same(built.attributes(kit, ".gallery img", "src"), ["sub/shot.png"]);
    const zip = unzipSync(readFileSync(join(built.out, "Kit[Win,Lin].zip")));
    t.same(
      Object.keys(zip).sort(),
      Object.keys(ARCHIVE)
        .filter((path) => path.startsWith("Kit"))
        .sort(),
    );
  });
}

t.test("in place adds little, and twice changes nothing", async (t) => {
  const source = tree(ARCHIVE);
  const built = await site(source, { inPlace: true });
  const added = filesIn(source).filter((path) => !(path in ARCHIVE) && !path.startsWith("assets/codeshelf/"));
  t.same(added, [
    ".codeshelf-manifest.json",
    ".nojekyll",
    "Deep/Er/index.html",
    "Deep/index.html",
    "Private/README.html",
    "catalog.json",
    "index.html",
    "search.html",
    "sitemap.html",
  ]);
  t.same(built.attributes("Deep/Er/index.html", "h3 a", "href"), ["Tip%5BWin%5D.pbi"]);
  t.same(linkFaults(source), []);
  t.match((await site(source, { inPlace: true })).summary.counts, { rendered: 0, written: 0, removed: 0 });
  t.same(
    snapshot((await site(source)).out),
    snapshot((await site(ARCHIVE)).out),
    "its files are no sources for a later build",
  );
  await cli(["clean", source, "--in-place"]);
  t.same(filesIn(source), Object.keys(ARCHIVE).sort());
});

t.test("odd names give working links", POSIX, async (t) => {
  const names = [
    "a b",
    "[x], y",
    "c#",
    "50%",
    "%20",
    "why?",
    "a&b",
    'q"q',
    "$x$",
    "-rf",
    "日本語",
    "a:b",
    "it's",
    "constructor",
    "back\\slash",
  ];
  const files = Object.fromEntries(
    names.flatMap((name) => [
      [`${name}/${name}.sh`, "# Tags: C#, ?"],
      [`${name}/${name}.md`, "text"],
    ]),
  );
  const built = await site(files);
  t.same(built.found, []);
  t.same(built.texts("index.html", ".tiles a").sort(), names.toSorted());
  t.same(linkFaults(built.out), []);
});

t.test("the same bytes whatever the zone, locale and place", async (t) => {
  const files = {
    ...ARCHIVE,
    "codeshelf.yaml": "url: https://x.example",
    "2020-01-01-Ärger.md": "---\ndate: 2020-01-01 23:30\ntags: [I, ä, z]\n---",
  };
  const outs = [tree(), tree()];
  await cli([tree(files), "-o", outs[0]], { env: { TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" } });
  await cli([tree(Object.fromEntries(Object.entries(files).reverse())), "-o", outs[1], "--jobs", "1"], {
    env: { TZ: "America/Adak", LC_ALL: "C" },
  });
  t.ok(filesIn(outs[0]).includes("feed.xml"));
  t.same(snapshot(outs[0]), snapshot(outs[1]));
});

t.test("dates come from git, but not from a shallow clone", async (t) => {
  const repository = tree({ "src/ä b.sh": "# Old", "src/new.sh": "# New" });
  const git = (args, date = "2020-01-01T12:00:00Z") =>
    execa("git", ["-c", "user.name=t", "-c", "user.email=t@example.org", ...args], {
      cwd: repository,
      env: { GIT_COMMITTER_DATE: date },
    });
  for (const args of [
    ["init", "-b", "main"],
    ["add", "."],
    ["commit", "-m", "a"],
  ])
    await git(args);
  write(repository, { "src/new.sh": "# Newer" });
  await git(["commit", "-am", "b"], "2021-03-04T23:30:00-05:00");
  const settings = { repository: "https://github.com/o/r.git", url: "https://x.example" };
  const built = await site(join(repository, "src"), { settings });
  t.same(
    built.catalog().resources.map((each) => each.updated),
    ["2021-03-04", "2020-01-01"],
  );
  t.same(built.texts("index.html", ".rows a"), ["new", "ä b"]);
  t.match(built.attributes("new.sh.html", ".repository a", "href"), [
    "https://github.com/o/r/blob/HEAD/src/new.sh",
    "/edit/main/src/new.sh",
    "/issues/new?title=new.sh",
  ]);
  t.match(built.read("feed.xml"), /<title>new<\/title>[^]*<published>2020-01-01T12:00:00Z/);
  const shallow = tree();
  await git(["clone", "--depth", "1", "--no-local", repository, shallow]);
  t.same(
    (await site(shallow)).catalog().resources.map((each) => each.updated),
    [null, null],
  );
});

t.test("stock pandoc renders a kept metadata file", NATIVE, async (t) => {
  const kept = tree();
  const built = await site(ARCHIVE, { keepMetadata: kept });
  const { breadcrumbs } = JSON.parse(readFileSync(join(kept, "Deep/Er/index.html.json"), "utf8"));
  t.same(breadcrumbs.at(-1), { name: "Deeper", link: "index.html", description: "Far down" });
  t.match((await execa("pandoc", built.byHand)).stdout, /<title>Shelf<\/title>[^]*A kit/);
});

t.test("another code page is read when declared, and guessed with a note when not", async (t) => {
  const cyrillic = "# \xcf\xf0\xe8\xe2\xe5\xf2\n";
  const built = await site({
    "declared.py": Buffer.from(`# coding: cp1251\n${cyrillic}`, "latin1"),
    "silent.py": Buffer.from(`\n${cyrillic}`, "latin1"),
    "western.py": Buffer.from("# Gr\xf6\xdfe", "latin1"),
    "Codeshelf.YAML": "title:\u00a0Pasted",
  });
  t.same([built.found, built.notes.filter((each) => /encoding/.test(each))], [[], ["silent.py:2 encoding"]]);
  t.match(built.catalog(), {
    categories: [{ title: "Pasted" }],
    resources: [{ description: "Привет" }, {}, { description: "Größe" }],
  });
});

t.test("settings and templates are found in any letter case, and warn when garbled", async (t) => {
  const garbled = (before) => Buffer.from(`${before}\xd7\xb1\xf7\xa4\xff\xb6\xff`, "latin1");
  const built = await site({
    "codeshelf.yaml": garbled("logo: logo.png\ntitle: "),
    "logo.png": garbled("PNG"),
    "a/_Folder.YAML": "draft: true",
    "a/draft.md": "Draft",
    "b/_folder.yml": garbled("language: fr\nauthor: "),
    "b/_Templates/footer.HTML": garbled("<footer>$lang$</footer>"),
    "b/page.md": "Page",
  });
  t.notOk(built.has("a/draft.html"));
  t.same(built.texts("b/page.html", "footer"), ["fr"]);
  t.same(built.found.map((each) => each.replace(/.*[\\/]/, "")).sort(), [
    "_folder.yml:2 encoding",
    "codeshelf.yaml:2 encoding",
    "footer.HTML:1 encoding",
  ]);
});

t.test("a page that nobody wrote yields its name", async (t) => {
  const built = await site({
    tool: "#!/bin/sh\n# Does it",
    "tool.md": "Manual",
    "demo/index.html": "<html>",
    "demo/a.js": "// Demo",
  });
  t.same(built.found, ["demo name-taken", "tool name-taken"]);
  t.ok(built.has("demo/index-2.html"));
  t.same([built.body("tool.html"), built.read("demo/index.html")], ["<p>Manual</p>", "<html>"]);
  t.same(
    built.attributes("index.html", "main section a", "href").filter((link) => !link.startsWith("#")),
    ["demo/a.js.html", "tool-2.html", "tool.html"],
  );
});

t.test("what is gathered or unlisted keeps its address, and is in no list", async (t) => {
  const built = await site(
    {
      "sorter/README.md": "# Photo Sorter\n\nSorts photos by year.\n\n## Options\n\nSee [tests](../tests/).",
      "sorter/main.py": "import dates\n",
      "sorter/dates.py": "year = 1\n",
      "sorter/shot.png": "png",
      "clock/main.py": '"""Shows the time."""\n',
      "dock.applescript": "-- Adds a gap\n",
      "tests/zebra.py": "zebra = 1\n",
    },
    { strict: true, settings: { url: "https://x.example" } },
  );
  t.same([built.found, linkFaults(built.out)], [[], []]);
  t.same(built.texts("index.html", ".card h3 a"), ["clock", "dock", "Photo Sorter"]);
  t.same(
    built.catalog().resources.map(({ path, category, listed, os }) => [path, category, listed, os.join()]),
    [
      ["clock/main.py", "", true, ""],
      ["dock.applescript", "", true, "Mac"],
      ["sorter/dates.py", "", false, ""],
      ["sorter/main.py", "", true, ""],
      ["tests/zebra.py", "", false, ""],
    ],
  );
  const page = "sorter/main.py.html";
  t.same(built.texts(page, ".listing code"), ["import dates\n", "year = 1\n"]);
  t.match(built.read(page), /id="options"[^]*id="L1"/);
  t.ok(['id="options"', 'href="main.py.html"'].every((part) => built.read("sorter/index.html").includes(part)));
  t.ok(["sorter/dates.py.html", "tests/index.html", "tests/zebra.py.html", "sorter.zip"].every(built.has));
  const lists = filesIn(built.out).filter((path) => !/^(?:tests\/|catalog\.json|\.codeshelf)|cache/.test(path));
  t.same(
    lists.filter((path) => /zebra/.test(built.read(path))),
    [],
  );
});

t.test("an odd file costs that file, and fails only a strict build", async (t) => {
  const source = tree({
    "box.md": "Manual",
    "box.html": "<html>Rendered",
    "big.md": "x".repeat(6e6),
    "binary.md": "a\0\0\0b",
    "seed.sql": `-- Description: Seeds\n${"-- Row: 1\n".repeat(2100)}SELECT 1;`,
  });
  const built = await site(source);
  t.same(built.found, ["big.md limit", "binary.md not-text", "box.html collision", "seed.sql:1 limit"]);
  t.same([built.body("box.html"), built.has("seed.sql.html"), built.has("big.md")], ["<p>Manual</p>", true, false]);
  t.notOk((await site(source, { strict: true })).summary);
});

t.test("a symlinked twin is listed once, and what is unlisted draws no warning", POSIX, async (t) => {
  const source = tree({
    "README.md": "# Tools\n\n- `spin`: Shows the disk's speed.\n",
    "disk/spin": "#!/bin/sh\n",
    "disk/guide.md": "See [the top](../README.md).",
    "bin/own.sh": "# Is no link\n",
    "vendor/pad/pad.sh": "# Pads a line\n",
    "vendor/pad/README.md": "[Gone](gone.md)",
  });
  const links = { "bin/spin": "../disk/spin", "bin/disk": "../disk", "bin/pad.sh": "../vendor/pad/pad.sh" };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(source, path));
  const built = await site(source);
  const { resources, categories, pages } = built.catalog();
  const pathsOf = (items) => items.map(({ path }) => path);
  t.same(pathsOf(resources.filter(({ listed }) => listed)), ["bin/own.sh", "bin/pad.sh", "disk/spin"]);
  t.same([pathsOf(categories), pathsOf(pages), built.found], [["", "bin", "disk"], ["disk/guide.md"], []]);
  t.match(
    resources.find(({ path }) => path === "bin/spin"),
    { description: "Shows the disk's speed." },
  );
  t.ok(["bin/spin.html", "bin/disk/index.html", "bin/disk/guide.html"].every(built.has));
});

t.test("one note counts the code that has no card, and its advice works", async (t) => {
  const source = tree({
    "run.ps1": "# Runs the job",
    "_Profiles/start.ps1": "# Sets up the prompt",
    "_Profiles/notes.txt": "",
    "_Profiles/secret.sh": "",
    ".local/bin/tidy": "#!/bin/sh\n# Tidies up\n",
    ".github/release.sh": "",
    "_site/site.js": "",
    "__init__.py": "",
    ".gitignore": "secret.sh",
    "tide.zzq": "# Shows the tide\nfunc high() {}\nfunc low() {}\n",
  });
  const built = await site(source, { strict: true });
  t.same(built.notes, [" left-out"]);
  t.match(built.messages, /^3 files .*: 2 .*\(\.local, _Profiles\).*"include".*; 1 .*\(\*\.zzq\).*"languages"/);
  const languages = { Zzq: { extensions: ["zzq"], lineComments: ["#"] } };
  const all = await site(source, { settings: { include: [".local", "_Profiles"], exclude: ["secret.sh"], languages } });
  t.same([all.notes, all.catalog().resources.length], [[], 4]);
  t.same((await site(source, { settings: { check: { off: ["left-out"] } } })).notes, []);
});

t.test("nothing is said twice, and no command describes a folder", async (t) => {
  const built = await site({
    "a.sh": "# Description: Greets\n# Author: Ada <ada@example.org>",
    "tide/README.md": "# Tide Clock:\n\nShows the tide.",
    "tide/tide.sh": "",
    "two/README.md": "pip install two",
    ...Object.fromEntries(["two/b.sh", "two/c.sh", "t/d.sh", "x/t/e.sh"].map((path) => [path, `# Does ${path}`])),
    "x/t/f.t": "#!/usr/bin/perl\nuse Test::More;",
  });
  t.same(built.texts("a.sh.html", ".facts")[0].match(/Ada/g), ["Ada"]);
  t.notMatch(built.body("tide/tide.sh.html"), "Tide Clock");
  t.same(built.texts("index.html", ".tiles .sample"), ["b, c"]);
  t.ok(built.texts("index.html", ".card h3").includes("d"), "and a folder t is for tests only if it has one");
});
