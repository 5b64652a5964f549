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
    ". $HOME/b.sh; . /etc/a.sh; . $a; . gone.sh",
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

t.test("Python's packages and search path", async (t) => {
  const others = ["pkg/__init__.py", "pkg/sub/__init__.py", "pkg/sub/rules.py", "solo/__init__.py", "lib/far.py"];
  t.same(included("x.py", ["import pkg.sub.rules", "from solo import count", "import far"], others), [
    "1 pkg/sub/rules.py",
    "1 pkg/__init__.py",
    "1 pkg/sub/__init__.py",
    "2 solo/__init__.py",
  ]);
  t.same(included("pkg/sub/x.py", ["from . import rules"], others), ["1 pkg/sub/rules.py", "1 pkg/sub/__init__.py"]);
  const lines = ['sys.path.append(os.path.join(os.path.dirname(__file__), "..", "lib"))', "import far"];
  t.same(included("bin/x.py", lines, others), ["2 lib/far.py"]);
});

t.test("modules of Perl, Ruby and JavaScript, and a C header's code", async (t) => {
  const perl = ['use lib "$FindBin::Bin/lib";', "use strict; ", "use My::Tool qw(a);", "=pod", "use Other;", "=cut"];
  t.same(included("x.pl", perl, ["lib/My/Tool.pm", "Other.pm", "strict.pm"]), ["3 lib/My/Tool.pm"]);
  t.same(included("x.rb", ["require 'json'", "require_relative 'lib/a'"], ["json.rb", "lib/a.rb"]), ["2 lib/a.rb"]);
  const script = ['import a from "./a.js";', "const kit = require('./kit');", 'import "b";', '// import "./b.js"'];
  t.same(included("x.ts", script, ["a.ts", "kit/index.js", "b.js"]), ["1 a.ts", "2 kit/index.js"]);
  t.same(included("x.c", ['#include "ring.h"'], ["ring.h", "ring.c"]), ["1 ring.h", "1 ring.c"]);
});

t.test("files that are named by a literal path", async (t) => {
  const others =
    "a.csv b.txt out.txt other.sh make-thumbs git-sync README.md data/c.json data/d.json lib/e.awk lib/f.awk";
  const samples = [
    ["x.pb", ['logo: IncludeBinary "data\\c.json"'], "data/c.json"],
    ["x.sh", ['"$(dirname "$0")/other.sh" --now', "sort a.csv > out.txt"], "other.sh a.csv"],
    ["x.sh", ['DIR=$(cd "$(dirname "$0")" && pwd)', "LIB=$DIR/lib", 'awk -f "$LIB"/e.awk'], "lib/e.awk"],
    [
      "x.sh",
      ['for f in "${0%/*}"/lib/*.awk; do :; done', 'cp -r "${0%/*}/data" .'],
      "lib/e.awk lib/f.awk data/c.json data/d.json",
    ],
    ["x.sh", ["ls | make-thumbs", 'a="$(git sync)"'], "make-thumbs git-sync"],
    [
      "x.sh",
      ["# a.csv", "echo see other.sh", "cat <<EOF", "b.txt", "EOF", "git add README.md", "cat $HOME/a.csv /b.txt"],
      "",
    ],
    ["x.sh", ['ls "$(dirname "$0")" "$(dirname "$0")/$1.sh" "$(dirname "$0")"/*', "case $1 in", "make-thumbs)"], ""],
    ["x.ps1", ['& "$PSScriptRoot\\Other.sh"', "gc (Join-Path $PSScriptRoot 'data\\c.json')"], "other.sh data/c.json"],
    ["x.sh", ['about="', "See other.sh", '"'], ""],
    ["lib/x.py", ['load("data/c.json")', 'load("a.csv")'], "data/c.json"],
    ["x.bat", ['call "%~dp0other.sh"', "rem a.csv"], "other.sh"],
    ["x.py", ['open("a.csv")', 'open("out.txt", "w")', 'print("b.txt")', '"""', '"b.txt"', '"""'], "a.csv"],
    ["x.py", ["HERE = Path(__file__).parent", 'load(HERE / "data" / "c.json")'], "data/c.json"],
    ["x.py", ['open("README.md")'], ""],
    ["x.py", ['load(f"data/{name}.json")'], "data/c.json data/d.json"],
    ["x.lua", ["dofile(folder .. 'lib' .. sep .. 'e.awk')"], "lib/e.awk"],
  ];
  for (const [path, lines, wanted] of samples) {
    const found = included(path, lines, others.split(" ")).map((each) => each.replace(/^\d+ /, ""));
    t.equal(found.join(" "), wanted, lines[0]);
  }
});

/** Each sample is a script's extension, its lines, and the files that it needs, relative to its folder `b/`. */
function checkSamples(t, samples) {
  const others = "a.csv o.sh o.py conf log.txt Get-Tide.ps1 data/c.json data/d.json lib/e.sh lib/e.ps1 Kit/Kit.psm1";
  const files = [...others.split(" ").map((name) => `b/${name}`), "b/templates/i.html", "top.sh", "util/u.py"];
  for (const [extension, text, wanted] of samples) {
    const found = included(`b/x.${extension}`, text.split("\n"), files);
    t.equal(found.map((each) => each.replace(/^\d+ (?:b\/)?/, "")).join(" "), wanted, text);
  }
}

t.test("a path is put together from variables and joined parts", async (t) =>
  checkSamples(t, [
    ["sh", 'D=$(dirname "$0")\nL="$D/lib"\nsource "$L/e.sh"', "lib/e.sh"],
    ["ps1", "$Lib = Join-Path $PSScriptRoot 'lib'", ""],
    ["ps1", "$Lib = Join-Path $PSScriptRoot 'lib'\nGet-ChildItem $Lib", "lib/e.sh lib/e.ps1"],
    ["sh", "STATE=$ROOT/b/conf\nLIST=$ROOT/b/data", "conf"],
    ["sh", 'C="${C:-data/c.json}"', "data/c.json"],
    ["ps1", ". (Join-Path $PSScriptRoot 'lib' 'e.ps1')", "lib/e.ps1"],
    ["ps1", ". (Join-Path (Join-Path $PSScriptRoot 'lib') 'e.ps1')", "lib/e.ps1"],
    ["ps1", '. ($PSScriptRoot + "\\lib\\e.ps1")', "lib/e.ps1"],
    ["ps1", '[IO.Path]::Combine($PSScriptRoot, "data", "c.json")', "data/c.json"],
    ["ps1", "$script:Dir = Split-Path $PSCommandPath\n$d = Join-Path $Dir 'data'\ngc \"$D\\c.json\"", "data/c.json"],
    ["ps1", '[string]$Dir = "$PSScriptRoot\\data"\ngc "$Dir\\c.json"', "data/c.json"],
    ["ps1", "gc ('{0}\\A.csv' -f $folder)", "a.csv"],
    ["py", 'open("%s/data/c.json" % folder)', "data/c.json"],
    ["py", 'D = "data"\nopen(os.path.join(D, "c.json"))', "data/c.json"],
    ["py", 'kind = "tides"\nload(kind, "a.csv")', "a.csv"],
    ["py", 'open(Path("data") / "c.json")', "data/c.json"],
  ]),
);

t.test("a path starts above the script's folder only if the script goes there", async (t) =>
  checkSamples(t, [
    ["sh", 'ROOT="$(cd "$(dirname "$0")/.." && pwd)"\nbash "$ROOT/top.sh"', "top.sh"],
    ["sh", 'D=$(dirname "$0")\nROOT=$(dirname "$D")\n"$ROOT/top.sh"', "top.sh"],
    ["sh", 'ROOT=$(git rev-parse --show-toplevel)\npython "$ROOT/util/u.py"', "util/u.py"],
    ["sh", 'D=$(dirname "$0")\n"$D/top.sh"', ""],
    ["ps1", "$u = Join-Path (Get-Item -Path $PSScriptRoot).Parent.FullName 'util'\npython \"$u/u.py\"", "util/u.py"],
    ["ps1", "gc (Join-Path (Split-Path (Split-Path $PSCommandPath)) 'top.sh')", "top.sh"],
    ["ps1", '$root = Split-Path -Parent $PSScriptRoot\n& "$root\\top.sh"', "top.sh"],
    ["py", 'open(Path(__file__).parent.parent / "top.sh")', "top.sh"],
    ["py", 'open(Path(__file__).parent / "top.sh")', ""],
  ]),
);

t.test("a file at the place where its owner keeps the archive is the archive's", async (t) =>
  checkSamples(t, [
    ["sh", ". /home/tide/bin/o.sh", "o.sh"],
    ["sh", "python3 ~/bin/o.py > /home/tide/b/log.txt\ncat /etc/tide/a.csv", "o.py"],
    ["py", 'load("/home/tide/archive/util/u.py")', "util/u.py"],
    ["sh", ". /usr/share/tide/o.sh\n. ~/top.sh", ""],
    ["ps1", ". C:\\Scripts\\Get-Tide.ps1", "Get-Tide.ps1"],
  ]),
);

t.test("a library in a folder that the script works out is the one file of that name", async (t) => {
  const lines = ['LIB=$(find_libraries "$(dirname "$0")")', '. "$LIB/log.sh"', '. "$LIB/twice.sh"'];
  const others = ["shared/log.sh", "shared/twice.sh", "old/twice.sh"];
  t.same(included("bin/x.sh", lines, others), ["2 shared/log.sh"]);
  t.same(included("bin/x.sh", lines.slice(1), others), [], "not if it never asks for its own folder");
});

t.test("a file that is named after the script", async (t) => {
  const others = ["x.conf", "x.sh.rc", "x.Config.ps1", "x.log", "x.json", "y.json"];
  t.same(included("x.sh", ['. "${0%.sh}.conf"', 'cat "$0.rc" > "${0%.sh}.log"'], others), ["1 x.conf", "2 x.sh.rc"]);
  t.same(included("x.ps1", [". $PSCommandPath.Replace('.ps1', '.Config.ps1')"], others), ["1 x.Config.ps1"]);
  t.same(included("x.py", ['load(Path(__file__).with_suffix(".json"))'], others), ["1 x.json"]);
});

t.test("an include that goes up too few folders is not found further up", async (t) => {
  t.same(included("a/b/x.sh", ['. "$(dirname "$0")/../lib/e.sh"'], ["lib/e.sh"]), []);
});

t.test("each command or call on a line reads, writes or prints by itself", async (t) =>
  checkSamples(t, [
    ["sh", 'mkdir -p /opt/x && cp data/c.json /opt/x\necho "$x" | python o.py | tee log.txt', "data/c.json o.py"],
    ["sh", "tee >( ./o.sh ) < a.csv", "o.sh a.csv"],
    ["sh", 'curl -o o.sh "$URL"\necho "a | see o.py"\ncp -r "$1" lib', ""],
    ["sh", 'curl -d @a.csv "$URL"', "a.csv"],
    ["sh", "cp -r data /opt/x", "data/c.json data/d.json"],
    ["ps1", 'Import-Csv a.csv | Export-Csv log.txt\nStart-Transcript "$PSScriptRoot\\log.txt"', "a.csv"],
    ["ps1", ".\\get-tide -All\nImport-Module .\\Kit", "Get-Tide.ps1 Kit/Kit.psm1"],
    ["py", 'pd.read_csv("a.csv").to_json("log.txt")\nopen("log.txt", "a")', "a.csv"],
    ["py", 'print(open("conf").read())\nos.system("python o.py --all")', "conf o.py"],
    ["py", 'with open("a.csv") as given, open("log.txt", "w") as made:', "a.csv"],
    ["py", `usage = """Reads what 'o.py' writes,\nand sorts it."""`, ""],
    ["py", 'os.listdir("data")\nmode = "lib"', "data/c.json data/d.json"],
  ]),
);

t.test("Python's less usual imports, and what Flask and Django load", async (t) =>
  checkSamples(t, [
    ...["try: import o", "import os; import o", "import os, \\\n o", "from  o  import*", 'import_module("o")'].map(
      (text) => ["py", text, "o.py"],
    ),
    ["py", 'return render(request, "i.html")', "templates/i.html"],
    ["py", 'os.environ.setdefault("DJANGO_SETTINGS_MODULE", "util.u")', "util/u.py"],
    ["py", "app = Flask(__name__)", "templates/i.html"],
    ["py", 'app = Flask(__name__, template_folder="Kit")', "Kit/Kit.psm1"],
  ]),
);

t.test("a PowerShell command means the script of its name, unless that script only wraps it", async (t) => {
  const entries = entriesOf({
    "x.ps1": 'if (Test-Admin) { Connect-Mail }\nfunction Get-Own {}\nGet-Own\n"(Get-Tide)"',
    "Test-Admin.ps1": "function Test-Admin {}\nTest-Admin",
    "Connect-Mail.ps1": "Connect-Mail -User me",
    "Get-Own.ps1": "",
    "Get-Tide.ps1": "",
  });
  t.same(
    resolveIncludes(entries)
      .get("x.ps1")
      .map(({ file }) => file.path),
    ["Test-Admin.ps1"],
  );
});

t.test("what a file needs is followed to the end, through a loop", async (t) => {
  const entries = entriesOf({ "a.sh": ". b.sh", "b.sh": ". a.sh\n. c.conf", "c.conf": "", "d.sh": "" });
  t.same(
    withIncluded([entries[0]], resolveIncludes(entries)).map(({ path }) => path),
    ["a.sh", "b.sh", "c.conf"],
  );
});
