import t from "tap";
import { describes, parse } from "../../../../support/code.ts";

const SAID = "Renames songs by their tags";
const all = (t, samples, wanted = SAID) =>
  describes(
    t,
    samples.map(([name, text]) => [name, text.replaceAll("…", SAID), wanted]),
  );

t.test("POD, wherever it stands", async (t) => {
  const pod = "=head1 NAME\n\nold_name - …\n\n=head1 CONFIGURATION\n\nNone needed.\n\n=cut\n";
  all(t, [
    ["a", `#!/bin/sh\n\n: << =cut\n\n${pod}`],
    ["a.py", `"""\n${pod}"""`],
    ["a.pl", `# Modes accepted:\n#\n# setup\n\n${"print 1;\n".repeat(3000)}__END__\n\n${pod}`],
    ["a.pl", "print 1;\n\n=head1 NAME\n\na\n\n=head1 DESCRIPTION\n\n…\n\n=cut"],
  ]);
});

t.test("a description that the code assigns", async (t) => {
  all(t, [
    ["a.py", 'import os\nSCRIPT_DESC = "…"'],
    ["a.py", "__Comment__ = '…'"],
    ["a.py", 'DESCRIPTION = ("Renames songs "\n  "by their tags")'],
    ["a.py", 'p = argparse.ArgumentParser(\n  prog=name(),\n  description="""\n  …\n\n  More.""")'],
    ["a.py", 'info = {\n  "author": "Ada",\n  "description": "…",\n}'],
    ["a.pl", "our %INFO = (\n  authors => 'Ada',\n  description => 'Renames songs ' .\n 'by their tags');"],
    ["a.pl", 'chat::register("a", "Ada Lovelace <a@b.c>", "1.0", "MIT", "…", "");'],
    ["a.sh", 'usage_description="\n…\n\n$more\n"'],
    ["a.lua", "description = [[\n…\n]]"],
    ["a.js", 'program\n  .name("a")\n  .description("…");'],
    ["a.go", 'package main\nvar root = &cobra.Command{\n  Use: "a",\n  Short: "…",\n}'],
    ["a.ex", 'defmodule A do\n  @moduledoc """\n  …\n  """'],
  ]);
  all(
    t,
    [
      ["a.py", 'def f():\n  description = "…"'],
      ["a.py", 'send(title="a", description="…")'],
      ["a.py", 'DESC = "Renames %s songs" % n'],
    ],
    "",
  );
});

t.test("a usage text", async (t) => {
  all(t, [
    ["a.sh", "usage() {\n  cat <<EOF\nUsage: $0 [-v] FILE\n\n…\n  -v  Print more\nEOF\n}"],
    ["a.sh", 'x=1\nfunction show_help {\n  echo "usage: $0 FILE"\n  echo\n  echo "…"\n}'],
    ["a.bat", '@echo off\nif "%1" equ "-help" (\n  echo …\n  exit /b\n)'],
    ["a.py", 'USAGE = """%prog [options]\n\n…"""'],
  ]);
  all(
    t,
    [["a.sh", 'usage() {\n  echo "usage: $0 FILE"\n  echo "  -v  Print more"\n  echo "      Shows all of it"\n}']],
    "",
  );
});

t.test("a comment below the imports", async (t) => {
  all(t, [
    ["a.py", 'import os\nfrom b import (\n  c,\n)\n"""…"""\nx = 1'],
    ["a.go", 'package main\n\nimport "os"\n\n// …\n\nvar x = 1'],
    ["a.sql", "drop procedure a\ngo\n-- Purpose: …\n-- Author: Ada\ncreate procedure a"],
    ["a.py", "import os\n\n# Author: Ada\n# Description: …\nx = 1"],
  ]);
  all(
    t,
    [
      ["a.py", "import os\n\n# …\nx = f()"],
      ["a.py", "import os\nx = 1\n\n# …\n\ny = 2"],
    ],
    "",
  );
});

t.test("the main function's documentation", async (t) => {
  all(t, [
    ["rename_songs.py", 'def helper():\n  """Reads one tag."""\n\ndef rename_songs(\n  a,\n):\n  """…"""'],
    ["a.py", 'import os\n\ndef main():\n  """…"""'],
    ["Renamer.java", "package a;\n\nimport b;\n\n/** … */\n@Deprecated\npublic final class Renamer {\n}"],
    ["renamer.m", "function y = renamer(x)\n%RENAMER …\ny = x;\nend"],
    ["rename.rs", "use a;\n\n/// …\npub fn rename() {}\n\nfn other() {}"],
  ]);
  all(t, [["a.go", "// Package music has many tools.\npackage music\n\n// Do …\nfunc Do() {}"]], `Do ${SAID}`);
  all(
    t,
    [
      ["a.py", 'def b():\n  """…"""\n\ndef c():\n  pass'],
      ["a.py", 'def main():\n  """Main function"""'],
    ],
    "",
  );
});

t.test("a notebook's first Markdown cell", async (t) => {
  const notebook = (...texts) =>
    JSON.stringify({ nbformat: 4, metadata: {}, cells: texts.map((source) => ({ cell_type: "markdown", source })) });
  const wanted = { heading: { text: "Songs" }, description: SAID };
  t.match(parse("a.ipynb", notebook(`# Songs\n\n*${SAID}*`, "Later words here.")), wanted);
  t.match(
    parse("a.ipynb", notebook("[![Open](a.svg)](https://example.org)", "##### Copyright 2020 Ada", "# Songs", SAID)),
    wanted,
  );
});

t.test("a usage text in another language, below the script's name", async (t) => {
  const usage = (text) => `usage() {\ncat <<EOF\n${text}\nEOF\n}\n`;
  describes(t, [
    ["lamp.sh", usage("lamp\n\t天黑时自动打开所有的灯\nUsage:\n\tlamp"), "天黑时自动打开所有的灯"],
    ["lamp.sh", usage("请输入正确的房间号码"), ""],
  ]);
});
