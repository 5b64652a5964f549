import t from "tap";
import { checkFindings } from "../../../lib/model/findings.ts";
import { model } from "../../support/model.ts";

const DOES = "# Does a thing\n";

t.test("a folder for one script is one card on its parent's page", async (t) => {
  const { site, cards, categories, found } = model({
    "sorter/README.md": "# Photo Sorter\n\nSorts photos by year.",
    "sorter/main.py": "import dates\n",
    "sorter/dates.py": "x = 1",
    "sorter/tests/test_dates.py": "import dates",
    "sorter/shot.png": "",
    "TOOL-Get-Uptime/Get-Uptime.ps1": DOES,
    "deep/er/tide/README.md": "## Usage\n\nRun it.",
    "deep/er/tide/tide.sh": DOES,
    "ring/ring.c": '// A ring\n#include "ring.h"',
    "ring/ring.h": "",
    "ring/main.c": '#include "ring.h"',
  });
  t.same(cards, ["|TOOL-Get-Uptime", "deep/er|tide", "|ring", "|Photo Sorter"]);
  t.same([categories, found], [["", "deep", "deep/er"], []]);
  const sorter = site.resources.at(-1);
  t.match(sorter, { path: "sorter/main.py", output: "sorter/main.py.html", description: "Sorts photos by year." });
  t.same([sorter.readme.path, sorter.requires, sorter.files.length], ["sorter/README.md", [], 4]);
  t.same(
    sorter.files.filter(({ code }) => code).map(({ path }) => path),
    ["sorter/main.py", "sorter/dates.py"],
  );
  t.same(site.unlisted.categories.map(({ path }) => path).sort(), [
    "TOOL-Get-Uptime",
    "deep/er/tide",
    "ring",
    "sorter",
    "sorter/tests",
  ]);
});

t.test("a folder stays a category without a sign that it is one script", async (t) => {
  const stays = (files, settings?) =>
    t.ok(model(files, settings).categories.includes("disk"), Object.keys(files).join());
  stays({ "disk/README.md": "# Disks", "disk/spin.sh": DOES });
  stays({ "disk/disk.sh": DOES, "disk/spin.sh": DOES });
  stays({ "disk/disk.sh": DOES, "disk/guide.md": "Guide" });
  stays({ "disk/disk.sh": DOES, "kit/CodeInfo.txt": "Description: A kit" });
  stays({ "disk/disk.sh": DOES, "disk/utils.sh": DOES }, { list: ["utils.sh"] });
  stays({ "disk/disk.sh": DOES }, { oneCard: false });
  stays({ "disk/disk.sh": DOES }, { sourcePages: false });
  stays({ "disk/disk.sh": DOES, "disk/README.md": { data: { oneCard: false } } });
});

t.test("the neighbours, a manifest or a setting can be that sign", async (t) => {
  t.same(model({ "a/a.sh": DOES, "b/b.sh": DOES, "disk/spin.sh": DOES }).cards, ["|a", "|b", "|disk"]);
  t.same(model({ "disk/spin.py": DOES, "disk/requirements.txt": "" }).cards, ["|disk"]);
  const two = { "disk/a.sh": DOES, "disk/run.sh": DOES, "disk/in/b.sh": DOES };
  t.same(model(two, {}, { disk: { oneCard: true } }).listed, ["disk/run.sh"]);
});

t.test("the file that a host loads from each of many folders is the card, whatever lies beside it", async (t) => {
  const folders = (name) => Object.fromEntries([..."abcdef"].map((each) => [`${each}/${name(each)}`, DOES]));
  const plugins = folders((name) => `${name}.plugin.zsh`);
  t.same(model({ ...plugins, "a/a.complete.sh": DOES, "b/status.py": DOES }).listed, Object.keys(plugins));
  const spoons = folders(() => "init.lua");
  t.same(model({ ...spoons, "a/ext/screen.lua": DOES }).listed, Object.keys(spoons));
  t.ok(model({ ...folders((name) => `${name}.sh`), "a/spin.sh": DOES }).listed.includes("a/spin.sh"));
});

t.test("subjects with one script each stay categories, and so do two scripts of one name", async (t) => {
  const subjects = ["disk", "fs", "net", "system", "user", "kernel"].map((name) => [`${name}/trace.sh`, DOES]);
  t.equal(model(Object.fromEntries(subjects)).categories.length, 7);
  const twice = { "tide/tide.1m.sh": "# Title: High tide\n", "tide/tide.5m.sh": "# Title: Low tide\n" };
  t.same(model(twice).cards, ["tide|High tide", "tide|Low tide"]);
});

t.test("among folders that are each one script, a README and a main file make one more", async (t) => {
  const others = Object.fromEntries([..."abcdef"].map((name) => [`${name}/${name}.py`, DOES]));
  const game = { "game/README.md": "# Snake", "game/main.py": DOES, "game/score.py": DOES };
  t.equal(model({ ...others, ...game }).cards.at(-1), "|Snake");
  t.same(model(game).listed, ["game/main.py", "game/score.py"]);
  const sheet = { "sheet/table.py": DOES, "sheet/table_usage.py": "import table" };
  t.equal(model({ ...others, ...sheet }).listed.at(-1), "sheet/table.py");
});

t.test("a heading that is a label, a notice or a template's titles no script", async (t) => {
  const titleOf = (heading, header = DOES) =>
    model({ "tide/tide.sh": header, "tide/README.md": `# ${heading}` }).site.resources[0].title;
  t.same([titleOf("Script: High tide"), titleOf("Package/Script Name")], ["High tide", "tide"]);
  const declared = "# Title: Sea level\n";
  t.same([titleOf("Not maintained", declared), titleOf("Tide Clock", declared)], ["Sea level", "Tide Clock"]);
  const copied = [..."abc"].flatMap((name) => [
    [`${name}/main.py`, DOES],
    [`${name}/README.md`, "# Heading here"],
  ]);
  t.same(model(Object.fromEntries(copied)).cards, ["|a", "|b", "|c"]);
  t.equal(model({ "a.sh": DOES, "README.md": "# A\n\nAda, MIT License 2015-2026" }).site.root.description, "");
});

t.test("the repository's licence covers no vendored code", async (t) => {
  const license = (id) => ({ license: { id, holders: [] } });
  const code = ["own.sh", "jquery.js", "vendor/a/a.sh", "vendor/b/b.sh"].map((path) => [path, "x"]);
  const { site } = model({ LICENSE: license("MIT"), "vendor/b/LICENSE": license("ISC"), ...Object.fromEntries(code) });
  t.same(
    [...site.resources, ...site.unlisted.resources].map(({ license }) => license.id),
    ["MIT", undefined, undefined, "ISC"],
  );
});

t.test("a version's dot starts no extension, and an unlisted page gives way in silence", async (t) => {
  t.same(model({ "probe_2.4_": "#!/bin/sh\n# Probes", "tide-1.2.sh": DOES }).cards, ["|probe_2.4_", "|tide-1.2"]);
  t.same(model({ "own.sh": DOES, "docs/index.html": "", "docs/jquery.js": "" }).found, []);
});

const CHORES = {
  configure: "#!/bin/sh\n",
  "lib/ring.sh": "# Tags: kept\n",
  "lib/ring_test.py": "import unittest",
  "lib/speed_test.py": DOES,
  "lib/app.min.js": "",
  "lib/panel.py": "# Generated by a form compiler\n# Do not edit\nimport os",
  "lib/writer.py": `${DOES}text = """\n# Generated by writer. Do not edit\n"""`,
  "bin/ring.sh": { text: "# Tags: kept\n", linksTo: "lib/ring.sh" },
  "setup.py": "from setuptools import setup",
  "Test/Pangrams.py": DOES,
  "tests/README.md": "# Tests",
  "tests/ring.sh": "# Tags: gone\n# OS: Windos\n. ../lib/ring.sh",
  "vendor/left/pad.js": "",
  "vendor/left/CHANGES.md": "Changes",
};

t.test("tests, build files, generated and vendored code and twins are in no list", async (t) => {
  const { site, listed, categories, found } = model(CHORES, { check: { required: ["Tags"] } });
  t.same(listed, ["Test/Pangrams.py", "lib/ring.sh", "lib/speed_test.py", "lib/writer.py"]);
  t.same([categories, found], [["", "lib", "Test"], []]);
  t.same([site.root.resourceCount, site.root.pageCount, [...site.tags.keys()]], [4, 0, ["kept"]]);
  t.same(site.resources[1].usedBy, []);
  t.ok(checkFindings(site, (_path, _task, work) => work()).every(({ path }) => listed.includes(path)));
  t.match(
    site.unlisted.resources.find(({ path }) => path === "tests/ring.sh"),
    { listed: false, output: "tests/ring.sh.html" },
  );
});

t.test("settings override each guess, and a repository of tests is listed", async (t) => {
  const { listed } = model(CHORES, { list: ["tests/", "bin/ring.sh", "speed_*"], unlist: ["lib/", "Test"] });
  t.same(listed, ["bin/ring.sh", "lib/speed_test.py", "tests/ring.sh"]);
  t.same(model({ "tests/a.sh": DOES, "tests/b.sh": DOES }).listed, ["tests/a.sh", "tests/b.sh"]);
});

t.test("sections title nothing, licences describe nothing, and paperwork is in no menu", async (t) => {
  const { site } = model({
    "README.md": "# Usage\n\nCopyright (c) 2020 Ada",
    "late/README.md": "# Before you start\n\nBack up.",
    "late/a.sh": DOES,
    "late/b.sh": DOES,
    "examples/README.md": "# Examples\n\nLicensed under the MIT License.",
    "examples/a.sh": DOES,
    "start/README.md": "# Getting started\n\nLicence checks come first.",
    "ISSUE_TEMPLATE.md": "### Steps",
    "late/LICENSE.md": "All rights reserved.",
    "usage.md": "# Usage",
  });
  t.same(
    [...site.categories.values()].map(({ title, description }) => `${title}|${description}`),
    ["Home|", "Examples|", "Getting started|Licence checks come first.", "late|Back up."],
  );
  t.same(
    site.pages.filter(({ listed }) => listed).map(({ title }) => title),
    ["Usage"],
  );
});

t.test("a system is shown only if something says it", async (t) => {
  const systems = (files, folders?) => model(files, {}, folders).site.resources.map(({ os }) => os.join());
  const files = { "a.applescript": "", "b.sh": DOES, "c.ps1": "# Platform: Linux", "d.bat": "", "e.pb": "" };
  t.same(systems(files), ["Mac", "", "Linux", "Windows", "Windows,Linux,Mac"]);
  t.same(systems({ "a.applescript": "", "b.sh": "", "c[Win].sh": "" }), ["Mac", "Windows,Linux,Mac", "Windows"]);
  const folders = { x: { systems: ["Mac", "Linux"] } };
  t.same(systems({ "x/a.sh": "", "x/b.sh": "# OS: Windows", "z.sh": "" }, folders), ["Linux,Mac", "Windows", ""]);
});

t.test("a file that is code by a guess fails nothing, and moves no post", async (t) => {
  const { site, listed, found } = model({
    "a.nu": "ls",
    "a.nu.html": "",
    "post/index.md": { data: { date: "2020-01-01" } },
    "post/plot.nu": "ls",
  });
  t.same([listed, found], [["a.nu"], ["note a.nu name-taken", "note a.nu missing-header"]]);
  t.same([site.posts.length, site.files.map(({ path }) => path)], [1, ["a.nu", "a.nu.html", "post/plot.nu"]]);
});

t.test("a clash of names costs one file at most", async (t) => {
  const { site, found } = model({
    "box.md": "",
    "box.html": "",
    Makefile: "",
    makefile: "",
    Tool: "",
    "tool/data.txt": "",
    "A.md": "",
    "a.md": "",
    "demo/README.md": "",
    "demo/index.html": "",
  });
  t.same(
    site.files.map(({ path }) => path),
    ["Makefile", "demo/index.html", "tool/data.txt"],
  );
  t.same(
    [...site.pages, site.categories.get("demo")].map(({ output }) => output),
    ["A.html", "a-2.html", "box.html", "demo/index-2.html"],
  );
  t.same(found, [
    "warning Tool collision",
    "warning box.html collision",
    "warning makefile collision",
    "warning demo name-taken",
    "warning a.md name-taken",
  ]);
});
