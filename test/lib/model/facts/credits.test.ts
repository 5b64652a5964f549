import t from "tap";
import { BYLINES, OTHER_CREDITS } from "../../../../lib/parse/code/credits/bylines.ts";
import { VERSION_LINES } from "../../../../lib/parse/code/credits/versions.ts";
import { aboutInFile } from "../../../../lib/parse/code/description/about.ts";
import { model } from "../../../support/model.ts";
import { checkRules } from "../../../support/rules.ts";

function credits(name, text) {
  const [{ authors, version }] = model({ [name]: text }).site.resources;
  return [authors.map((author) => author.name).join("; "), version];
}

t.test("the rules hold for their examples", async (t) => {
  for (const rules of [BYLINES, OTHER_CREDITS, VERSION_LINES]) checkRules(t, rules);
});

t.test("an author and a version are read wherever the file states them", async (t) => {
  for (const [name, text] of [
    ["a.sh", "# Author: Ada Example <a@example.org>\n# Version: v1.2 (May 2019)\n"],
    ["a.sas", "/* Compte les pommes.\n   Auteur: Ada Example\n   Version: 1.2 */"],
    ["a.ps1", "<#\n.SYNOPSIS\nLists fish.\n\n.NOTES\nVersion: 1.2\nAuthor:  Ada Example\n#>"],
    ["feed.ino", "/*\n Feeds hens.\n Written by Ada Example for the fair.\n v1.0 first\n v1.2 faster\n*/"],
    ["feed.sh", "# feed.sh v1.2\n# Copyright (C) 2019 Ada Example\n"],
    ["a.py", '# Initial script author: Ada Example\n__version__ = str("1.2")\n'],
    ["a.lua", 'script_author("Ada Example")\nscript_version("1.2")\n-- script_host(16) host v.0.26\n'],
    ["a.js", "/*:\n@plugindesc Feeds hens v1.2\n@author Ada Example\n*/"],
    ["a.py", '__author__ = "Ada Example"\n__version__ = "1.2"\n'],
    ["a.py", 'info = {\n  "name": "Feed",\n  "author": "Ada Example",\n  "version": (1, 2),\n}'],
    ["a.pl", "our $VERSION = '1.2';\nour %INFO = (\n  authors => 'Ada Example',\n  name => 'a',\n);"],
    [
      "a.pl",
      "run();\n\n=head1 VERSION\n\n1.2\n\n=head1 AUTHOR\n\nAda Example L<a@example.org>\n\nThanks to Bo Sample\n\n=cut",
    ],
    ["a.lua", 'host.register("a", "Ada Example", "1.2", "MIT", "Feeds the hens")'],
    ["a.sql", "SET NOCOUNT ON;\nGO\n/*\nDate: today   Author: Ada Example\nVersion - 1.2\n*/"],
    ["a.js", "const INFO = `<plugin>\n<author mail='a'>Ada Example</author>\n<version>1.2</version>\n</plugin>`"],
    ["a.sh", 'Autor="Ada Example"\nVersao="1.2"\n'],
    ["a.sas", "/*\nOriginally Written by : Ada Example\nProgram Version # : 1.2\n*/"],
    ["a.sh", "# @(#) # Auteur : Ada Example\n# @(#) #\n# @(#) # Version: 1.2\n"],
    ["a.pl", "# By Ada Example\n# Version 0.1 - first\n#   1.2 - faster\n"],
    ["a.c", 'char PL_VER[] = "1.2";\nInfo i = {\n\tname = "A",\n\tauthor = "Ada Example",\n\tversion = PL_VER,\n};'],
    ["a.m", "% AUTHOR\n%   Ada Example\n%\n% VERSION\n%   1.2\n"],
  ])
    t.same(credits(name, text), ["Ada Example", "1.2"], text);
});

t.test("a date may serve as a version", async (t) => {
  t.equal(credits("a.sql", "-- Version: 2021/06/15\n")[1], "2021/06/15");
});

t.test("other people and other programs' versions are left out", async (t) => {
  for (const text of [
    "# Based on a script written by Bo Sample\n# Needs feedlib version 2.0\n",
    "# Sorts photos by Creation Date\n# under the terms of the GPL, either\n# version 2.1 of the License\n",
    "# requires the host, version=7.21\n",
    "VERSION=3.1\ncurl -O https://example.org/tool-$VERSION.tar.gz\n",
    "# Copyright (C) 2007 Free Software Foundation, Inc.\nquery() {\n  author='Bo Sample'\n}\n",
  ])
    t.same(credits("a.sh", text), ["", undefined], text);
});

t.test("author fields add up, and a maintainer stands in only for a missing author", async (t) => {
  t.same(credits("a.js", "// @author Ada\n// @author Bo\n// @maintainer Cy\n")[0], "Ada; Bo");
  t.same(credits("a.js", "// @author unknown\n// @maintainer Cy\n")[0], "Cy");
});

t.test("the manifest in a script's own folder speaks for it", async (t) => {
  const text = '{\n"name": "feed",\n"version": "1.2",\n"authors": ["Ada", "Bo"]\n}';
  const about = aboutInFile("feed/info.json", () => text);
  const [{ facts }] = model({ "feed/feed.sh": "run", "feed/info.json": { about } }).site.resources;
  t.match(facts.authors.chosen, { value: ["Ada", "Bo"], path: "feed/info.json", line: 4 });
  t.equal(facts.version.chosen.value, "1.2");
});

t.test("escaped letters in a manifest are read as letters", async (t) => {
  for (const author of ['"author": "Zo\\u00eb Ng"', '"authors": ["Zo\\u00eb Ng"]']) {
    const text = `{\n"name": "a",\n"description": "Stirs the caf\\u00e9 soup",\n"version": "1.2",\n${author}\n}`;
    const { lead, credits } = aboutInFile("a/package.json", () => text);
    t.same([lead.text, credits.authors[0].value], ["Stirs the café soup", ["Zoë Ng"]]);
  }
});

t.test("a manifest may give each person as a table", async (t) => {
  const authors = (name, text) => aboutInFile(name, () => text).credits.authors[0]?.value;
  const json = (author) => `{\n"name": "a",\n"version": "1.2",\n${author}\n}`;
  t.same(authors("package.json", json('"author": {"name": "Ada Ng", "url": "https://example.org"}')), ["Ada Ng"]);
  t.same(authors("composer.json", json('"authors": [{"name": "Ada Ng", "role": "Lead Developer"}]')), ["Ada Ng"]);
  const toml = '[project]\nauthors = [\n  { name = "Ada Ng", email = "a@example.org" },\n  { name = "Bo Li" },\n]\n';
  t.same(authors("pyproject.toml", toml), ["Ada Ng", "Bo Li"]);
});

const authorsOf = (files) => model(files).site.resources.map(({ authors }) => authors.map(({ name }) => name).join());
const threeWith = (line) =>
  Object.fromEntries(["a", "b", "c"].map((name, at) => [`${name}.sh`, `#!/bin/sh\n# ${line(at)}\n\nrun\n`]));

t.test("a name with no label is the author if it has a date, or if several headers have it", async (t) => {
  for (const line of ["Created: Ada Example 8/27/12", "feed.sh v1.2, Ada Example, May 2019", "Ada Example 03/2020"])
    t.equal(credits("feed.sh", `# ${line}\n`)[0], "Ada Example", line);
  for (const line of ["Ada Example", "Developed September 2004", "Ada Example & sons, 1986", "Exchange Server 2016"])
    t.equal(credits("feed.sh", `# ${line}\n`)[0], "", line);
  t.same(authorsOf(threeWith(() => "ÅSA EXEMPEL")), Array(3).fill("ÅSA EXEMPEL"));
  t.same(authorsOf(threeWith((at) => `v1.${at} 2019-05-0${at + 1} adax`)), Array(3).fill("adax"));
  for (const line of ["Global Variables", "Terms of Use", "2019-05-01 - Finished", "adax"])
    t.same(authorsOf(threeWith(() => line)), ["", "", ""], line);
});

t.test("a name that the licence gives is recognised in a header", async (t) => {
  const LICENSE = { license: { id: "MIT", holders: ["adax"] } };
  t.same(authorsOf({ LICENSE, "a.sh": "# Feeds the hens\n# adax\n", "b.sh": "# Thanks to Bo, by adax\n" }), [
    "adax",
    "",
  ]);
});

t.test("what only looks like a byline names nobody", async (t) => {
  for (const text of [
    "# Reads the log of the whole barn and groups its entries\n# by henhouse (using the gate's number), then prints them\n",
    'author="`whoami`"\n',
  ])
    t.equal(credits("a.sh", text)[0], "", text);
  t.equal(credits("a.js", "// Author: Ada Example Modded by Bo Sample\n")[0], "Ada Example");
});

t.test("the present version wins over earlier ones and over the original's", async (t) => {
  for (const text of [
    "// Version: 1.0\n// Date: May\n// Version: 1.2\n",
    "// Version:\n// 2019.05.01 (v1.1) :\n// 2019.06.01 (v1.2) :\n",
    "// Ver.1.2\n// Copyright 2020 Ada\n\n// Version: 3.0\n// Copyright 2016 Bo\n",
    '<plugin name="feed" version="1.2">',
    "// Hen Tool v1.2\n",
  ])
    t.equal(credits("a.js", text)[1], "1.2", text);
  t.equal(credits("install.sh", "# Installation script python 2.7\n")[1], undefined);
});

t.test("a registering call may name constants, and give the version first", async (t) => {
  const text = 'new const RELEASE[] = "1.2"\ninit() {\n  register_plugin("Feed", RELEASE, "ada?!")\n}';
  t.same(credits("a.c", text), ["ada?!", "1.2"]);
  t.same(credits("a.pl", 'Chat::register("Feed", "1.2", "Hen feeder");'), ["", "1.2"]);
});

t.test("a name above its date, and facts that are set one by one on an object", async (t) => {
  t.equal(credits("a.sh", "# Feeds the hens\n# Ada Example\n# May 2019\n")[0], "Ada Example");
  t.equal(credits("a.sh", "# Barn Keeper\n# May 2019\n")[0], "");
  const text = 'MOD.Name = "Feed"\nMOD.Author = "Ada Example"\nMOD.Version = "1.2"\n';
  t.same(credits("a.lua", text), ["Ada Example", "1.2"]);
});

t.test("the help that a script prints gives its author and version", async (t) => {
  const help = (text) => `usage() {\n  cat <<END\n${text}\nEND\n}\n`;
  t.same(credits("a.sh", help("Version: 1.2\nCopyright (C) 2019 Ada Example")), ["Ada Example", "1.2"]);
  t.same(credits("a.sh", help("  --author  Ada Example\n  --version 1.2")), ["", undefined]);
});

t.test("a JSON file of the same name is a script's manifest, and an employer is no author", async (t) => {
  const about = aboutInFile("feed.json", () => '{\n  "version": "1.2",\n  "description": "Fills every trough"\n}');
  const [a, feed] = model({ "feed.json": { about }, "feed.js": "run()", "a.js": "// Author: Ada Example, NASA" }).site
    .resources;
  t.match([feed.version, feed.description, a.version], ["1.2", "Fills every trough", undefined]);
  t.same(a.authors, [{ name: "Ada Example" }]);
});

t.test("a bare main.js yields to the file beside it that has the header", async (t) => {
  const folder = (name) => [
    [`${name}/main.js`, "run()"],
    [`${name}/loader.js`, `// @name Feed ${name}\n// @description Fills trough ${name}\n`],
  ];
  t.equal(model(Object.fromEntries([..."abcdef"].flatMap(folder))).listed[0], "a/loader.js");
});
