import fc from "fast-check";
import t from "tap";
import { aboutInFile } from "../../../../../lib/parse/code/description/about.ts";
import { parse } from "../../../../support/code.ts";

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

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 50, size: "max" }).map((parts) => parts.join(""));
const holds = (t, property) => t.doesNotThrow(() => fc.assert(property, { seed: 2, numRuns: 600 }));
const SIGNS = [..."\n\n\n  \t#;%:.|-*=\"'`$\\(){}[]<>_", "Copies the files", "This script ", "é😀", "a"];

t.test("no text makes a description reader throw, or gives an empty candidate", async (t) => {
  const source = textOf(
    ...SIGNS,
    "\n# ",
    "/*",
    "*/",
    '"""',
    "<#",
    "#>",
    "=head1 NAME\n",
    "DESC = ",
    "register(",
    "usage() {\n",
    "<<EOF\n",
    "def a():\n",
    "function a {",
    "import b\n",
    ".SYNOPSIS",
    "Description: ",
    "\\frac",
    '{"cells":[',
  );
  const names = fc.constantFrom("a.pb", "a.py", "a.c", "a.ps1", "a.sh", "a.pl", "a.lua", "a.ipynb", "a (+[.sh");
  holds(
    t,
    fc.property(
      source,
      names,
      (text, name) => parse(name, text)?.candidates.every((each) => each.text.trim() !== "") ?? true,
    ),
  );
});

t.test("no text makes a reader of READMEs and manuals throw", async (t) => {
  const page = textOf(
    ...SIGNS,
    "\n# ",
    "\n- ",
    "\n| ",
    " | ",
    "](",
    "a.sh",
    "%zz",
    "```",
    "<!--",
    "\n===\n",
    "\n.SH NAME\n",
    " \\- ",
    '"description":',
  );
  const names = fc.constantFrom("README.md", "README.rst", "a.1", "a.pod", "package.json");
  holds(
    t,
    fc.property(page, names, (text, name) =>
      (aboutInFile(name, () => text)?.mentions ?? []).every((each) => each.text !== ""),
    ),
  );
});

// Work that grew with the square of the text would take hours.
t.test("long lines and long headers are read in one pass", async (t) => {
  const openings = { "a.sh": "# Description: ", "a.py": '"""', "a.c": "/** ", "a.pb": "; ", "a.pl": "=head1 NAME\n\n" };
  for (const piece of [" ", "a ", "# a\n", "[a](", "<", "$a ", "-"]) {
    const text = piece.repeat(400_000 / piece.length);
    t.ok(
      Object.entries(openings).every(([name, opening]) => parse(name, `${opening}${text}!`).language),
      piece,
    );
  }
});
