import t from "tap";
import { languageTable } from "../../../lib/core/languages/mod.ts";
import { resolveIncludes, withIncluded } from "../../../lib/model/includes.ts";
import { parseScript } from "../../../lib/parse/code/script.ts";

const entriesOf = (files) =>
  Object.entries(files).map(([path, text]) => ({ path, ...parseScript(path, Buffer.from(text), languageTable({})) }));

/** What the lines of `path` include among the `others`. */
function included(path, lines, others) {
  const entries = entriesOf({ [path]: lines.join("\n"), ...Object.fromEntries(others.map((each) => [each, ""])) });
  const found = resolveIncludes(entries).get(path) ?? [];
  for (const { line, written } of found) t.ok(lines[line - 1].includes(written), written);
  return found.map(({ line, file }) => `${line} ${file.path}`);
}

t.test("shell", async (t) => {
  const lines = [
    '. "$(dirname "$0")/a.sh"',
    '[ -f x ] && source "${srcdir}/lib/b.sh" || exit',
    "source ../lib/b.sh; . ./a.sh # again",
    "# see; source a.sh",
    ". $HOME/a.sh; . /etc/a.sh; . $a; . gone.sh",
    ". `dirname $0`/a.sh",
  ];
  t.same(included("bin/x.sh", lines, ["bin/a.sh", "lib/b.sh"]), [
    "1 bin/a.sh",
    "2 lib/b.sh",
    "3 lib/b.sh",
    "3 bin/a.sh",
    "6 bin/a.sh",
  ]);
});

t.test("Python", async (t) => {
  const lines = [
    "import os, queue, near as n",
    "from kit.io import read",
    "from kit import io",
    "from . import near",
    "from ..top import (a,",
    "  b)",
    '"""',
    "import near",
    '"""',
    "import Near, x, far",
  ];
  t.same(included("a/x.py", lines, ["a/near.py", "a/queue.py", "kit/io.py", "top.py", "b/far.py"]), [
    "1 a/near.py",
    "2 kit/io.py",
    "3 kit/io.py",
    "4 a/near.py",
    "5 top.py",
  ]);
});

t.test("Lua", async (t) => {
  const lines = ['local a = require "lib.a"', "require('kit')", '-- require "lib.a"', 'require "mp.utils"'];
  t.same(included("x.lua", lines, ["lib/a.lua", "kit/init.lua"]), ["1 lib/a.lua", "2 kit/init.lua"]);
});

t.test("PowerShell", async (t) => {
  const lines = [
    '. "$PSScriptRoot\\Lib\\a.ps1"',
    ". (Join-Path $PSScriptRoot 'b.ps1')",
    "Import-Module .\\c.psm1 -Force",
    "<#",
    ". .\\b.ps1",
    "#>",
  ];
  t.same(included("x.ps1", lines, ["lib/A.ps1", "b.ps1", "c.psm1"]), ["1 lib/A.ps1", "2 b.ps1", "3 c.psm1"]);
});

t.test("what a file needs is followed to the end, through a loop", async (t) => {
  const entries = entriesOf({ "a.sh": ". b.sh", "b.sh": ". a.sh\n. c.conf", "c.conf": "", "d.sh": "" });
  t.same(
    withIncluded([entries[0]], resolveIncludes(entries)).map(({ path }) => path),
    ["a.sh", "b.sh", "c.conf"],
  );
});
