import t from "tap";
import { describes, pairs, parse } from "../../../../support/code.ts";

t.test("a key and its value may be parted in many ways", async (t) => {
  for (const line of [
    "Author ......: Ada",
    "=Author: Ada",
    "**Author:** Ada",
    "Author：Ada",
    "Author - Ada",
    "[Author] Ada",
    "@Author:Ada",
  ])
    t.same(pairs(parse("a.sh", `# ${line}\n`)), [["Author", "Ada"]], line);
  t.same(pairs(parse("a.sh", "# Feeder - turns the wheel\n# - morning: grain\n")), []);
});

t.test("a tag goes on over empty lines while it is indented, and Markdown keeps its shape", async (t) => {
  const code = parse(
    "a.lua",
    "-- @about\n--   # Mute\n--\n--   Mutes each take.\n--\n--   - Select\n--   - Run\n--\n-- Other",
  );
  t.same(pairs(code), [["about", "# Mute\n\nMutes each take.\n\n- Select\n- Run"]]);
  t.equal(code.description, "Mutes each take.");
});

t.test("a description is found in each form, and nothing else sticks to it", async (t) => {
  describes(t, [
    [
      "a.ino",
      "/*******/\n/* Turns a small wheel */\n/* twice a day.        */\n/*******/\n",
      "Turns a small wheel twice a day.",
    ],
    ["a.ino", "/*\n * 文件名：a.ino\n * 作者：小明\n * 功能描述：天黑时自动开灯\n */", "天黑时自动开灯"],
    ["a.ino", "/*\n Boils the water.\n Written by Ada Example for the fair.\n*/", "Boils the water."],
    ["a.sh", "# Boils the water slowly - by Ada Example\n", "Boils the water slowly"],
    ["a.sas", "/*=\n=Description:\n\n Draws one pie.\n\n=Usage:\n\n %pie;\n =*/", "Draws one pie."],
    ["tart.sas", "%macro tart(data=);\n%* Draws one tart for each;\nrun;", "Draws one tart for each"],
    ["a.py", '"""\nName-US: A\nDescription-DE: Stapelt\nDescription-US: Stacks boxes\n"""', "Stacks boxes"],
    ["CountBeans.ahk", "; Author ...: Ada\n; Return ...: Counts the beans.\n", "Counts the beans."],
    [
      "a.sql",
      "create view a as select 1;\ncomment on view a is 'Counts the baker''s loaves';",
      "Counts the baker's loaves",
    ],
    ["a.ps1", "<#\n.SYNOPSIS\nShows the tide\n\nAda Example\n\nNO WARRANTY OF ANY KIND.\n#>", "Shows the tide"],
    [
      "a.ps1",
      "# Script to shrink photos.\n\n<#\n.SYNOPSIS\nRounds\n#>\nfunction Get-Round { }\nls",
      "Script to shrink photos.",
    ],
    [
      "a.lsp",
      ";;;;[  Hash Table Helpers  ];;;;;\n;;\n;; All that is needed for a table.\n",
      "All that is needed for a table.",
    ],
    [
      "checks.lsp",
      "; All the shared checks.\n\n; isIn\n; Purpose: Finds a block.\n\n(defun isIn (a))",
      "All the shared checks.",
    ],
    ["a.sas", "%macro a;\n* writes all rows to an\n  HTML table\n;\nrun;", "writes all rows to an HTML table"],
    [
      "a.js",
      "/*:\n@plugindesc v1.0 Lights lamps.\n@param a\n@desc The size\n@param b\n@desc The hue\n*/",
      "Lights lamps.",
    ],
    [
      "a.lsp",
      "; -- Funcion SumaTodo (ST) --\n;\n; USO:\n;   Suma los valores de cada texto\n",
      "Suma los valores de cada texto",
    ],
    ["a.bat", "@if (@X)==(@Y) @end /*\n@echo off\nrem Opens the tray\n", "Opens the tray"],
    ["a.sh", 'run\necho "$0 - opens the tray"\n', "opens the tray"],
    [
      "a.sh",
      "# Turns each channel into one of Magenta, Green, Cyan or Blue\n# Can also use other colours\n",
      "Turns each channel into one of Magenta, Green, Cyan or Blue. Can also use other colours",
    ],
    [
      "a.sh",
      "# Barn Lab Script\n# Ada Example, for Bo\n# This script takes the peak of a sound.\n",
      "This script takes the peak of a sound.",
    ],
    [
      "a.tcl",
      "# a.tcl v1.14 [1 August 2000]\n#\n# With this script you can go away.\n",
      "With this script you can go away.",
    ],
    ["a.js", "x = `<description>Shows a clock</description>\n<version>1</version>`", "Shows a clock"],
    ["save.m", "function a = save(b, ...\n  c)\n% SAVE writes a dataset file.\n", "SAVE writes a dataset file."],
    ["a.m", "% path = 'a';\n% % La carpeta de los datos que se leen.\n% mkdir(path);\n\nrun", ""],
    ["a.m", "% Carpetas para revisar.\npaths = {};", ""],
    ["a.rb", 'def usage()\n  $stderr.puts "Converts from decimal to hex."\nend', "Converts from decimal to hex."],
    ["a.lua", "script_description = tr'Encodes the chosen clip'", "Encodes the chosen clip"],
    ["a.sql", "-- Finds each rhyme, source: https://example.org\n", "Finds each rhyme"],
    ["a.sql", "-- Version: 1\n--\n--  Lists the open sessions\n", "Lists the open sessions"],
    ["plot.m", "function plot(a)\n\n% Plots the saved data.\n", "Plots the saved data."],
    [
      "Crafting System.rb",
      "# Ada - Crafting System\n# (English documentation)\nrun\n=begin\n This script crafts items.\n=end",
      "This script crafts items.",
    ],
    [
      "a.cs",
      "namespace A {\n  class B {\n    /**\n     Copyright 2015 Ada\n\n     Summary\n     -----\n     Stops a drifting ship.\n    */\n",
      "Stops a drifting ship.",
    ],
    [
      "a.jsx",
      "app.quiet();\n/*\n概要\n日付を検索して置換します。\n選択範囲も使えます。\n*/\n\nrun();",
      "日付を検索して置換します。 選択範囲も使えます。",
    ],
    ["a.py", '# Add a setting for each nick\n\nSCRIPT_DESC = "Tells how old a link is"\n', "Tells how old a link is"],
    ["a.pl", "# *-*-perl-*-*\neval 'exec perl -S $0'\n  if 0;\n\n# a.pl: converts an index\n", "converts an index"],
    ["a.sas", '%macro a(b) / des="Gives the format of a variable";', "Gives the format of a variable"],
    ["a.sh", "#!/bin/sh\n#PBS -N feed\n#PBS -l mem=1G\n\nrun", ""],
    ["mute-bell.sh", "# silences the bell\n# remember to install the beep package first\n", "silences the bell"],
    ["get.sh", "#!/bin/sh\n# example.org rejects clients with no referrer\ncurl https://example.org/a", ""],
    ["a.cpp", "// verified\n//   Toy Judge Round 4\n//\nint main() {}", ""],
  ]);
});
