// Descriptions that stand elsewhere than in a plain comment at the top, and text in such places that is none.

import t from "tap";
import { aboutInFile } from "../../../../../lib/parse/code/description/about.ts";
import { describes } from "../../../../support/code.ts";

t.test("a header below the first code", async (t) => {
  describes(t, [
    ["a.rb", "# Copyright 2020 Ada\nload_all\n# Author: Ada\n# Description: Feeds hens\nrun", "Feeds hens"],
    ["a.jsx", "setUp();\n\n/*\nold-name.jsx\n\nFeeds the hens.\nTwice a day.\n*/\n", "Feeds the hens. Twice a day."],
    ["a.jsx", "setUp();\n/*\n### 概要：\n\n- 更新日：2020-05-01\n- 鶏に餌をやります\n*/\n", "鶏に餌をやります"],
    ["a.bat", "cls\n@echo off\nchcp 1252\nrem Feeds the hens\nfeed", "Feeds the hens"],
    [
      "a.rb",
      "start\n\n=begin\n*) Intro :\n\nEste script alimenta las gallinas\n=end",
      "Este script alimenta las gallinas",
    ],
  ]);
});

t.test("comments in forms of their own", async (t) => {
  describes(t, [
    ["a.sh", "#!/bin/sh\n: <<'NOTE'\nFeeds the hens.\nNOTE\nfeed", "Feeds the hens."],
    ["a.sh", "#!/bin/sh\n: '\nFeeds the hens.\n'\nfeed", "Feeds the hens."],
    ["a.sas", "/*\n/ Purpose : Counts the eggs\n/ Notes : none\n*/", "Counts the eggs"],
    ["a.js", "/*:\n@plugindesc Counts the eggs v1.2.0\n*/", "Counts the eggs"],
    ["a.py", "# MenuText: Eggs of the day\n# ToolTip: Counts the eggs\n", "Counts the eggs"],
    ["a.sql", "REM Counts the eggs\n\nselect 1;", "Counts the eggs"],
    ["a.sh", "# Feeds the hens.\n\nsep='\0'\n", "Feeds the hens."],
  ]);
});

t.test("a description in the code", async (t) => {
  describes(t, [
    ["a.lua", 'texts["about"] = "Feeds the hens."\nscript_description = words.about\n', "Feeds the hens."],
    ["a.sh", 'size=1\necho -e "\\033[1;32mThis script feeds the hens.${NC}"\n', "This script feeds the hens."],
    ["a.sh", 'size=1\necho "This script must be run as root"\n', ""],
    ["feed.vbs", "Sub Feed()\n'Fills each trough in turn\nx = 1\nEnd Sub", "Fills each trough in turn"],
    [
      "a.bas",
      "Sub Feed()\n'Fills each trough in turn\n" + "x = 1\n".repeat(6) + "End Sub",
      "Fills each trough in turn",
    ],
    [
      "a.sh",
      'x=1\nprint_usage_and_exit() {\n  echo "Pretty-prints a list of hens."\n}',
      "Pretty-prints a list of hens.",
    ],
    ["a.m", "function other(x)\n% Plots the eggs of each week\nplot(x)", "Plots the eggs of each week"],
  ]);
});

t.test("a signature is no part of a description", async (t) => {
  describes(t, [
    ["feed.mel", "// feed v20190501 adax\n// fill every trough\n\nrun;", "fill every trough"],
    ["a.sh", "# Fills every trough\n# adax @2019\n\nrun", "Fills every trough"],
    ["a.sql", "-- Index report for Barn Server 2016\n\nrun", "Index report for Barn Server 2016"],
  ]);
});

t.test("a comment on the first statement, in any language", async (t) => {
  describes(t, [
    ["a.ps1", "# Importiere das Futter-Modul\nImport-Module Futter\n\n# Eins\na\n\n# Zwei\nb", ""],
    [
      "a.sh",
      "#!/bin/sh\n\n# lee un nombre y dice si el fichero existe\nif true; then :; fi",
      "lee un nombre y dice si el fichero existe",
    ],
  ]);
});

t.test("a README's heading in HTML", async (t) => {
  const { mentions } = aboutInFile(
    "README.txt",
    () => "<h3>\n\n`feed` [(source)](feed.sh)\n\n</h3>\n\nFeeds the hens.\n",
  );
  t.match(mentions, [{ name: "feed", text: "Feeds the hens." }]);
});

t.test("a change log's notes describe nothing", async (t) => {
  describes(t, [
    ["a.pl", "# $Log$\n# Revision 1.0  2019/05/01 10:00:00  ada\n# Add the total\n\nrun;", ""],
    ["a.py", "# 2019-05-01, Ada Example <ada@example.org>:\n#   version 0.6: rename the command\n\nrun", ""],
  ]);
});

t.test("MATLAB's help ends where its usage begins", async (t) => {
  describes(t, [
    [
      "feedHens.m",
      "function feedHens(n)\n%feedHens Fill every trough\n%  feedHens(n) fills n of them.\n",
      "Fill every trough",
    ],
    ["gear.m", "function [x, y] = gear(n)\n% [x, y] = gear(n)\n%\n% x is an array of teeth\n", ""],
  ]);
});

t.test("a printed heading that names the script's task", async (t) => {
  describes(t, [
    [
      "top_hens.sql",
      "set lines 99\nprompt *** Show the top hens by eggs laid\nselect 1;",
      "Show the top hens by eggs laid",
    ],
    ["backup.sh", 'x=1\necho "Backup of the barn complete"', ""],
  ]);
});

t.test("a bare name below the description, and a field inside a macro", async (t) => {
  describes(t, [
    [
      "a.sh",
      "# Fills every trough in the barn, and then the ones in the yard\n# Ada Example, ACME\n\nrun",
      "Fills every trough in the barn, and then the ones in the yard",
    ],
    ["feed.bas", "Sub Feed()\n'Purpose: One button for all troughs\nx = 1\nEnd Sub", "One button for all troughs"],
  ]);
});

t.test("a file may open with a comment mark that its language is not known for", async (t) => {
  describes(t, [
    ["a.js", "* Feeds the hens\n\nfunction a() {}", "Feeds the hens"],
    ["a.py", "/* Feeds the hens */\n", "Feeds the hens"],
    ["a.c", "# include <hens.h>\n", ""],
    ["feed.gs", "function help()\n  say 'Name:'\n  say '  feed '_version' - fill each trough'\n", "fill each trough"],
  ]);
});

t.test("advice further down, and words that lead to an address", async (t) => {
  describes(t, [
    ["a.sh", "# Barn helper\n\n# Hens dislike spaces in their names\n\nrun", "Barn helper"],
    ["a.sh", "# Names of the breeds come from a book:\n# https://example.org\n\nrun", ""],
  ]);
});

t.test("a header that runs on into the first step's comment", async (t) => {
  describes(t, [["a.sh", "#!/bin/sh\n# 给所有的母鸡喂食\n# 密码\nkey=1\n# 目标\nto=2\n", "给所有的母鸡喂食"]]);
});

t.test("a version line hides only the notes that are listed below it", async (t) => {
  describes(t, [
    ["a.py", '"""\nVersion 1\nOn remplit toutes les mangeoires\n"""', "On remplit toutes les mangeoires"],
    ["a.py", '"""\nVersion 1.1\n- faster loop over the hens\n"""', ""],
  ]);
});

t.test("a comment on an import or on a helper below the imports", async (t) => {
  describes(t, [
    ["a.ps1", "# Import the barn module for its commands\nImport-Module Barn\nrun", ""],
    [
      "feed.py",
      "import os\n\n# Cette fonction compte les poules\ndef count():\n  pass\nrun()\n" + "x()\n".repeat(5),
      "",
    ],
    ["feed.bas", "Sub Feed()\n'Da de comer a las gallinas\nDim n\nEnd Sub", "Da de comer a las gallinas"],
  ]);
});

t.test("a description below a short line that is none", async (t) => {
  describes(t, [
    ["a.bat", ":: requires an admin\n:: fills every trough\n\nrun", "fills every trough"],
    ["a.sh", "# adax\n# 2019-05-01\n# fill every trough\n\nrun", "fill every trough"],
    ["a.sh", `# From https://example.org/${"hens/".repeat(15)}\n# Fills every trough\n\nrun`, "Fills every trough"],
  ]);
});

t.test("one of several numbered examples describes nothing", async (t) => {
  describes(t, [
    ["a.sh", "# 1.) Check the first trough\n#\n# 2.) Check the water tank\n\nrun", ""],
    ["a.sh", "# 3.) Check the gate\n\nrun", ""],
  ]);
});
