import t from "tap";
import { languageByShebang, languageTable } from "../../../../../lib/core/languages/mod.ts";
import { readOwnFile } from "../../../../../lib/read/package.ts";
import { pairs, parse } from "../../../../support/code.ts";

const table = languageTable({});
const MIT = readOwnFile("LICENSE");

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

t.test("PowerShell's help in a function", async (t) => {
  const fn = (name) => `function ${name} {\n  <#\n  .SYNOPSIS\n    Does ${name}\n  .NOTES\n    None\n  #>\n  0\n}\n`;
  t.same(pairs(parse("a.ps1", fn("Get-B"))), [
    ["SYNOPSIS", "Does Get-B"],
    ["NOTES", "None"],
  ]);
  t.equal(parse("Get-C.ps1", fn("Get-B") + fn("Get-C")).description, "Does Get-C");
  t.equal(parse("other.ps1", fn("Get-B") + fn("Get-C")).description, "", "neither of two");
  t.same(pairs(parse("other.ps1", `${fn("Get-B")}Remove-Item x`)), [], "nor a helper's");
  t.equal(parse("a.ps1", "param($a)\n<#\n.SYNOPSIS\nDoes it\n#>\n$a").description, "Does it");
});

t.test("a JSON object", async (t) => {
  const meta = `/*** BEGIN META {\n "name" : "Purge",\n "comment" : 'Deletes {old} \\"jobs\\"',\n "authors" : [\n  { name : "Ada" }, { "name": "Bo" }\n ]\n} END META**/`;
  t.same(pairs(parse("a.groovy", meta)), [
    ["name", "Purge"],
    ["description", 'Deletes {old} "jobs"'],
    ["authors", "Ada, Bo"],
  ]);
  t.same(pairs(parse("a.js", '// {\n//   "name": "Ada"\n// }')), [], "sample data is no header");
});
