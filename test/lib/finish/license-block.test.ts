import t from "tap";
import { licenseBlockOf } from "../../../lib/finish/license-block.ts";

const NOTICE = [
  "Copyright (c) 2020 A",
  "",
  "This program is free software; you can redistribute it",
  "and change it.",
  "",
  "It comes without any warranty",
  "at all.",
];
const marked = (mark) => NOTICE.map((line) => `${mark} ${line}`.trimEnd());
const range = (...lines) => Object.values(licenseBlockOf(lines.flat().join("\n")) ?? {});

t.test("a notice is found in every comment syntax, without the code below it", async (t) => {
  for (const mark of ["#", ";", "//", "--", "REM", "'"]) t.same(range(marked(mark), "run(license)"), [1, 7], mark);
  t.same(range("/*", marked(" *"), " */", "int license;"), [2, 8]);
  t.same(range('"""', NOTICE, '"""', "license = 1"), [2, 8]);
  t.same(range("--[[", NOTICE, "]]", "--[[", "Sets the license tag", "]]"), [2, 8]);
  t.same(range("run()", "", marked("#")), [3, 9], "at the end of a file");
});

t.test("the description and the fields around it stay in sight", async (t) => {
  t.same(range("#!/bin/sh", "# Sorts files", marked("#"), "#", "# Sorts by size.", "sort"), [3, 9]);
  t.same(range("# Description: Checks a license", "#", marked("#"), "# Usage: a", "sort"), [3, 9]);
  t.same(range("; OS: Mac", "; ----", "", "; MIT License", ";", marked(";"), "", "; Adds", "Add()"), [4, 12]);
});

t.test("what is not folded", async (t) => {
  t.same(range("# This program is free software.", "run()"), [], "a short notice");
  t.same(range(marked("#")), [], "a file that is nothing else");
  t.same(
    range(
      "main()",
      NOTICE.map((line) => `print("${line} license")`),
    ),
    [],
    "code that prints one",
  );
});
