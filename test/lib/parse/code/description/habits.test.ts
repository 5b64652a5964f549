// The habits of single languages and communities.

import t from "tap";
import { describes } from "../../../../support/code.ts";

const commented = (text) => `${text.replace(/^/gm, "# ")}\nimport os`;
const skips = (t, ...asides) =>
  describes(
    t,
    asides.map((text) => ["a.py", commented(`${text}\n\nDraws a gear`), "Draws a gear"]),
  );

t.test("bylines, sources and signatures above the description", async (t) => {
  skips(
    t,
    "Complete rewrite by Ada Lovelace",
    "Stolen directly from the old gear maker",
    "Module contributed by Ada Lovelace",
    "This fine Gear Plugin is\nCopyright 2020 Ada",
    "Taken and changed from https://example.org/a",
    "gear(teeth::Vector{T}) where T<:Number",
    "create table t as select one from dual;",
  );
  describes(t, [["a.py", "# Loads comics from https://example.org", "Loads comics from https://example.org"]]);
});

t.test("what stands around a description", async (t) => {
  describes(t, [
    ["a.bat", "@echo off\n:count text\n:: :: counts the words ::\nset n=0", "counts the words"],
    ["Graph.jl", 'export Graph\n\n"""\n  Graph\n\nWays through a graph.\n"""\nmodule Graph', "Ways through a graph."],
    ["a.py", commented("TEETH FOR ALL\nThis script draws a gear."), "This script draws a gear."],
    ["a.py", 'def a(x):\n  """Draws a gear\n  :param x: its size\n  """', "Draws a gear"],
    ["a.sh", "# @tool.description Asks [a site](https://example.org)", "Asks a site"],
    ["log.lua", 'doc = {\n name = "util.log",\n description = "Keeps a log"\n}', "Keeps a log"],
    ["a.lua", 'option = {\n name = "size",\n description = "Sets the size"\n}', ""],
    ["a.lua", 'prefs.register("a", "b", "bool", "Open the file after export", true)', ""],
  ]);
});

t.test("a stated description counts however it is worded", async (t) => {
  const table = (text) => `%INFO = (\n authors => "Ada",\n description => "${text}",\n);`;
  describes(t, [
    ["a.pl", `# I hope that you like it\n\n${table("Draws a gear")}`, "Draws a gear"],
    ["a.pl", table("/gear [teeth] draws a gear"), "/gear [teeth] draws a gear"],
    ["a.pl", table("TODO"), ""],
  ]);
});

t.test("titles, calls and labels around a sentence", async (t) => {
  skips(t, "Idea and some code taken from b.py", "This is my first script, so be kind", "Run a --help to learn more");
  skips(t, "For the rules go to https://example.org", "function [x, y] = gear(n)");
  describes(t, [
    ["git-trail", "#!/bin/sh\n# git trail [-r] [COMMIT] - show all branches", "show all branches"],
    ["gnome_sort.r", "# Gnome Sort Function\n# Sorts a vector\n# Features: none at all", "Sorts a vector"],
    [
      "a.py",
      commented("Mean field\nEach cell takes the mean of those around it."),
      "Mean field. Each cell takes the mean of those around it.",
    ],
    ["a.py", commented("Draws a gear\nNOTE: slowly"), "Draws a gear"],
    ["to_octal.rs", "// Author: Ada\n// To Octal Converter: Converts any number", "Converts any number"],
    ["join.f90", "module m\ncontains\nfunction join(words)\n! trim and join words\nend", "trim and join words"],
  ]);
});

t.test("versions, samples, section banners and marks within marks", async (t) => {
  skips(
    t,
    "gears 1.0",
    "gears, version 1.3",
    "A. Person <a@example.org>",
    "Dr. Ada B. Person (a@example.org)",
    "initially built for Shell 0.8",
    "Run without arguments to see usage.",
    "[gears]\nuser root",
  );
  const banner = (text) => `# =====\n# ${text}\n# =====\n`;
  describes(t, [
    ["a.sh", `${banner("Loading of other files")}. b.sh\n\n${banner("The work")}b`, ""],
    ["a.sh", `${banner("Draws a gear")}. b.sh\n\n${banner("The work")}b`, "Draws a gear"],
    ["a.sql", "USE m\n/*\n--Name: a\n--Author: Ada\n--Description: Lists owners\n*/", "Lists owners"],
    ["a.groovy", '/* META {\n"comment": "Stops <b>all</b> jobs.<br />Now."\n} */', "Stops all jobs. Now."],
  ]);
});
