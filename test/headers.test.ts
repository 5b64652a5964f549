import fc from "fast-check";
import t from "tap";
import { decodeText } from "../lib/core/decode.ts";
import { languageByName, languageByShebang, languageTable } from "../lib/core/languages.ts";
import { parseCode, parseCodeInfo } from "../lib/parse/code.ts";
import { readLicense } from "../lib/parse/license.ts";
import { readSystems, splitSuffix } from "../lib/parse/systems.ts";
import { readOwnFile } from "../lib/read/package.ts";

const table = languageTable({});
const parse = (name, text) => parseCode(name, text, languageByName(name, table));
const pairs = (code) => code.fields.map(({ key, value }) => [key, value]);
const MIT = readOwnFile("LICENSE");

const PLAIN = `;   Description: Größe – “exact”
;            OS: Mac, Linux
; English-Forum:
;  German-Forum: https://forum.example/t.php?f=8&t=1
;            OS: Windows
; https://bare.example/
; ------------
; Author: not part of it
`;
const PLAIN_FIELDS = [
  ["Description", "Größe – “exact”"],
  ["OS", "Mac, Linux"],
  ["English-Forum", ""],
  ["German-Forum", "https://forum.example/t.php?f=8&t=1"],
  ["OS", "Windows"],
];

t.test("the plain form keeps order, duplicates and empty fields, and ends at a ruler", async (t) => {
  t.same(pairs(parse("a.pb", PLAIN)), PLAIN_FIELDS);
  t.same(pairs(parse("a.pb", "; Description: a\n\n; Author: b\n")), [["Description", "a"]]);
  t.same(pairs(parse("a.pb", `; Description: a\n;\n${MIT.replace(/^/gm, "; ")}`)), [["Description", "a"]]);
  t.same(pairs(parseCodeInfo("CodeInfo.txt", "Description: bare\nOS: Linux")), [
    ["Description", "bare"],
    ["OS", "Linux"],
  ]);
});

t.test("however the file was saved", async (t) => {
  const legacy = Buffer.from(PLAIN.replace("–", "\x96").replace("“", "\x93").replace("”", "\x94"), "latin1");
  const saved = {
    bom: Buffer.from(`\ufeff${PLAIN}`),
    utf16: Buffer.from(`\ufeff${PLAIN}`, "utf16le"),
    utf16be: Buffer.from(`\ufeff${PLAIN}`, "utf16le").swap16(),
    utf16WithoutBom: Buffer.from(PLAIN, "utf16le"),
    legacy,
    crlf: Buffer.from(PLAIN.replaceAll("\n", "\r\n")),
    cr: Buffer.from(PLAIN.replaceAll("\n", "\r")),
    tabs: Buffer.from(PLAIN.replace(/^; +/gm, ";\t").replaceAll(": ", ":\t")),
    blankLinesFirst: Buffer.from(`\n\n${PLAIN.trimEnd()}`),
  };
  for (const [name, bytes] of Object.entries(saved))
    t.same(pairs(parse("a.pb", decodeText(bytes))), PLAIN_FIELDS, name);
  t.equal(parse("a.pb", "; DESCRIPTION: loud").description, "loud");
});

t.test("the marked form", async (t) => {
  const header =
    ";{: Description: one\n;.  two\n; ignored: yes\n;.\n;}.  three\n; -----\n;: Two words:\n;.{ below\n;: Usage:\n;|  a\n;|     b\n";
  t.same(pairs(parse("a.pbi", header)), [
    ["Description", "one two\n\nthree"],
    ["Two words", "below"],
    ["Usage", "  a\n     b"],
  ]);
});

t.test("the description, in the forms that people write", async (t) => {
  const samples = {
    "a.sh": "#!/bin/sh\n# vim: ts=2\n# shellcheck disable=SC1\n\n# Does the\n# thing.\n#\n# More.\nls",
    "b.sh": "#!/bin/sh\n##########\n# b.sh - Does the thing.\n##########\n",
    "c.sh": "# Name: x\n# ------\n# Description: Does the\n#     thing.\n# Author: y\n",
    "d.sh":
      "# Required parameters:\n# @raycast.title T\n\n# Documentation:\n# @raycast.description Does the thing.\n# Set the key below\n",
    "e.sh":
      "# Copyright 2020 X\n# Licensed under the Apache License, Version 2.0;\n# you may not use this\n\n# Does the thing.\n",
    "f.sh": "# Description:\n#   Does the\n#   thing.\n# Usage:\n#   f: go\n",
    "a.py": '# -*- coding: utf-8 -*-\n"""Does the thing.\n\nMore."""\n',
    "b.py": "import os\n# <xbar.title>T</xbar.title>\n# <xbar.desc>Does the\n# thing.</xbar.desc>\n",
    "c.py": "# * <xbar.desc>Does the thing.</xbar.desc>\n",
    "a.js": "// ==UserScript==\n// @name T\n// @description Does the thing.\n// ==/UserScript==\n",
    "a.ts": "/* eslint-disable */\n'use strict';\n/**\n * Does the thing.\n * @author A\n */\n",
    "a.c": "/*******\n * @file a.c\n * @brief Does the thing.\n *******/\n",
    "a.go": "//go:build linux\n\n// Does the thing.\npackage a",
    "a.rs": "//! Does the thing.\n",
    "a.swift": "//\n//  a.swift\n//\n//  Created by A on 1/2/20.\n//\n//  Does the thing.\n",
    "a.rb": "# frozen_string_literal: true\n=begin\nDoes the thing.\n=end\n",
    "a.pl": "use strict;\n\n=head1 NAME\n\na - Does the thing.\n\n=cut\n",
    "a.php": "<?php\n/** Does the thing. */\n",
    "a.lua": "--[[ Does the thing. ]]\n",
    "a.sql": "-- Purpose: Does the thing.\n",
    "a.el": ";;; a.el --- Does the thing. -*- lexical-binding: t -*-\n",
    "a.r": "#' Does the thing.\n",
    "a.ps1": "#Requires -Version 5\n<#\n.SYNOPSIS\n\tDoes the thing.\n.DESCRIPTION\n\tLonger.\n#>\n",
    "a.bat": "@echo off\nREM Does the thing.\nremove x\n",
    "a.applescript": "(* Does the thing. *)\n",
    "a.ahk": "#NoEnv\n; Does the thing.\n",
    "a.vbs": "' Does the thing.\n",
  };
  for (const [name, text] of Object.entries(samples)) t.equal(parse(name, text).description, "Does the thing.", name);
  t.equal(parse("a.sh", "# Prints the following: a list\n").description, "Prints the following: a list");
  t.equal(parse("a.sh", MIT.replace(/^/gm, "# ")).description, "", "a licence describes nothing");
  t.equal(parse("backup.sh", "# Backup\n").description, "Backup");
  t.equal(parse("a.sh", "ls\n# Too late.\n").description, "");
  t.equal(languageByShebang("#!/usr/bin/env -S python3.12 -u\n", table).name, "Python");
});

t.test("no text makes a header reader throw", async (t) => {
  const pieces = fc.constantFrom(
    "#",
    ";",
    ":",
    ".",
    "|",
    "@a",
    "<a.b>",
    "</a.b>",
    "/*",
    "*/",
    '"""',
    "\n",
    " ",
    "Key",
    "---",
    ".SYNOPSIS",
  );
  const text = fc.array(pieces, { maxLength: 40 }).map((parts) => parts.join(""));
  const holds = (source, name) => parse(name, source).fields.every((field) => field.line >= 1);
  t.doesNotThrow(() =>
    fc.assert(fc.property(text, fc.constantFrom("a.pb", "a.py", "a.c", "a.ps1"), holds), { seed: 1, numRuns: 1000 }),
  );
});

t.test("systems", async (t) => {
  const systems = (value) =>
    readSystems(value).flatMap((mention) => (mention.systems.length > 0 ? mention.systems : `?${mention.text}`));
  t.same(systems("Win, macOS; Linux (amd64, arm)"), ["Windows", "Mac", "Linux"]);
  t.same(systems("Windows 7/10 and Mac OS X"), ["Windows", "Mac"]);
  t.same(systems("Mac, Windos"), ["Mac", "?Windos"]);
  t.same(splitSuffix("Stat[Lin64,Win]"), { name: "Stat", systems: ["Windows", "Linux"] });
  t.same(splitSuffix("array[0]"), { name: "array[0]", systems: undefined });
});

t.test("licences are recognised, never guessed", async (t) => {
  t.match(readLicense(MIT), { id: "MIT", holders: ["The codeshelf authors"] });
  t.equal(readLicense("SPDX-License-Identifier: MIT OR Apache-2.0").id, "MIT OR Apache-2.0");
  t.equal(readLicense("License: Apache 2.0", "Apache 2.0").id, "Apache-2.0");
  const gpl =
    "the GNU General Public License as published by the Free Software Foundation, either version 3 of the License, or (at your option) any later version.";
  t.equal(readLicense(gpl).id, "GPL-3.0-or-later");
  const doubtful = [
    `${MIT}\nThe Software shall be used for Good, not Evil.`,
    `${MIT}\n${gpl}`,
    "SPDX-License-Identifier: Mine",
    "Not released under the MIT License",
    "BSD License",
  ];
  for (const text of doubtful) t.equal(readLicense(text).id, undefined, text.slice(-30));
});

t.test("includes", async (t) => {
  const targets = (name, text) => parse(name, text).includes.map(({ target, line }) => `${target}:${line}`);
  t.same(
    targets(
      "a.pb",
      'IncludePath ".."\nXIncludeFile "a" + #PS$ + "b.pbi" : x\n; IncludeFile "c"\nIncludeFile #Home + "d"',
    ),
    ["../a/b.pbi:2"],
  );
  t.same(targets("a.c", '#include <x.h>\n/*\n#include "no.h"\n*/\n#include "y.h"'), ["y.h:5"]);
});
