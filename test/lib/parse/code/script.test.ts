import t from "tap";
import { languageTable } from "../../../../lib/core/languages/mod.ts";
import { parseScript, readScript, withoutPayload } from "../../../../lib/parse/code/script.ts";

const table = languageTable({});
const read = (name, text, languages = table) => readScript(name, Buffer.from(text), languages);
const expectLanguages = (t, cases) => {
  for (const [name, text, language] of cases) t.equal(read(name, text)?.language.name, language, `${name}: ${text}`);
};

t.test("a file is code by Linguist's extensions, or by a shebang under any name", async (t) => {
  expectLanguages(t, [
    ["greet.nu", "def main [] {}", "Nushell"],
    ["roles.psql", "select 1;", "SQL"],
    ["Bevel.FCMacro", "import os", "Python"],
    ["gear.scad", "cube(1);", "OpenSCAD"],
    ["fit.f90", "end", "Fortran"],
    ["view.cljc", "(ns view)", "Clojure"],
    ["plot.ipynb", '{"cells": []}', "Jupyter Notebook"],
    ["heap", "#!/usr/bin/env jruby\n", "Ruby"],
    ["probe_2.4_", "#!/usr/bin/env python3\n", "Python"],
    ["load.in", "#!@@PERL@@ -w\n", "Perl"],
    ["notes.txt", "\ufeff#! /bin/sh\n", "Shell"],
    ["win", "#!C:\\Python39\\python.exe\n", "Python"],
    ["odd", "#!/usr/bin/env -S frob --fast\n", "frob"],
  ]);
});

t.test("data, prose, markup and settings are not code", async (t) => {
  const names = "a.json a.yaml a.toml a.ini a.csv a.xml a.txt a.css a.html a.svg a.tex a.rst a.1 a.conf a.lock a.diff";
  for (const name of `${names} go.mod a.psd1 a.spec a.tfvars a.gcode a.cls a.d a.inc a.po Makefile LICENSE`.split(" "))
    t.equal(read(name, "# Some words\nkey = value\n"), undefined, name);
  expectLanguages(t, [
    ["a.scpt", "FasdUAS\0\0", undefined],
    ["a.sce", '<?xml version="1.0"?>', undefined],
    ["a.pat", '{ "patcher": 1 }', undefined],
    ["lib", "#![allow(unused)]\n", undefined],
    ["banner", "#!!!!!!!!\n", undefined],
  ]);
});

t.test("a shared extension is settled by content", async (t) => {
  expectLanguages(t, [
    ["a.h", "// like std::vector\n * a template <T>\n#include <stdio.h>\nint f();", "C"],
    ["a.h", "template <class T>\nstruct Span {};", "C++"],
    ["a.h", "void f(vector<int>& v);", "C++"],
    ["a.h", "int sum(list& all) {}", "C++"],
    ["a.h", "#define ON(flags) (flags & MASK)\nint f(int a, int *b);", "C"],
    ["a.pml", "fetch 1abc\nshow cartoon", "PyMOL"],
    ["a.h", "@interface A\n@end", "Objective-C"],
    ["a.m", "#import <Foundation/Foundation.h>", "Objective-C"],
    ["a.m", "function y = f(x)\n% Doubles\nend", "MATLAB"],
    ["a.pl", "print 1;", "Perl"],
    ["a.pl", "parent(a, b).\nchild(X, Y) :- parent(Y, X).", "Prolog"],
    ["a.v", "module adder(a, b);", "Verilog"],
    ["a.sh", "#!/usr/bin/env python\n", "Python"],
    ["a.tcl", "#!/bin/sh\n", "Tcl"],
  ]);
  t.equal(read("a.m", "% Doubles", languageTable({ Mine: { extensions: ["m"] } })).language.name, "Mine");
});

t.test("comment marks are listed or inferred", async (t) => {
  const description = (name, text) => parseScript(name, Buffer.from(text), table).code.description;
  t.equal(description("a.m", "% Doubles each value\n\nx = 1;"), "Doubles each value");
  t.equal(description("a.pony", "// Greets the user\n\nactor Main"), "Greets the user");
  t.equal(description("a", "#!/bin/frob\n;; Greets the user\n\n(greet)"), "Greets the user");
  t.same(read("a.pony", "#include <a>\n").language.lineComments, []);
});

t.test("only built-in and configured kinds of file are more than a guess", async (t) => {
  const guessed = (name, text = "#!/bin/sh\n") => read(name, text).guessed;
  t.same([guessed("a.sh"), guessed("a"), guessed("a.5m"), guessed("a.m", "% x")], [false, false, false, false]);
  t.same([guessed("a.run"), guessed("a", "#!/bin/jruby"), guessed("a.nu", "ls")], [true, true, true]);
});

t.test("appended binary data is no part of the script", async (t) => {
  const text = "#!/bin/sh\n# Installs the café\n\nexit\n";
  const bytes = Buffer.concat([Buffer.from(text), Buffer.from([0x1f, 0x8b, 0x0a, 0xff, 0, 1])]);
  t.equal(Buffer.from(withoutPayload(bytes)).toString(), text);
  t.match(parseScript("setup.run", bytes, table).code, { description: "Installs the café", binary: true });
});
