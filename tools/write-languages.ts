// Writes lib/core/languages/linguist.ts from the linguist-languages package, whose 800 modules are too slow to load.

import { writeFileSync } from "node:fs";
import hljs from "highlight.js";
import * as linguist from "linguist-languages";
import { groupBy } from "../lib/core/collections.ts";

type Entry = { name: string; type: string; extensions?: readonly string[]; interpreters?: readonly string[] };

const OUR_NAMES: Record<string, string[]> = {
  AWK: ["Awk"],
  Assembly: ["ARM Assembly", "Unix Assembly", "Motorola 68K Assembly", "HLASM"],
  Batch: ["Batchfile"],
  Fish: ["fish"],
  Fortran: ["Fortran Free Form"],
  Lean: ["Lean 4"],
  Lisp: ["Common Lisp", "Emacs Lisp"],
  M4: ["M4Sugar"],
  "Objective-C": ["Objective-C++"],
  SQL: ["PLSQL", "PLpgSQL", "TSQL", "SQLPL"],
  Scheme: ["Racket"],
  TypeScript: ["TSX"],
  "Vim script": ["Vim9 Script"],
  "Visual Basic": ["VBA", "Visual Basic .NET", "Visual Basic 6.0"],
};

// Linguist counts these as programming, but their files are settings, templates, transcripts or a machine's output.
const NOT_CODE = new RegExp(
  "^(?:Bicep|BibTeX Style|CUE|Dhall|Fluent|FreeMarker|G-code|Genshi|Gherkin|JetBrains MPS|Kaitai Struct|LabVIEW|" +
    "Linear Programming|Linker Script|LookML|Mako|Mathematical Programming System|Max|Nu|Pkl|ShellSession|Smarty|" +
    "Typst|Literate .*)$",
);
const NOT_CODE_EXTENSIONS = new Set(
  (
    "app cdf com dfm dsc dsp eld emacs gyp gypi ihlp lid mf mo mod nb nbp pkg podspec psd1 rd res resource rhistory " +
    "rktd rockspec scrbl sexp spec sthlp tag tfvars tool workflow"
  ).split(" "),
);

const GRAMMARS: Record<string, string> = {
  Cuda: "cpp",
  Cython: "python",
  "Game Maker Language": "gml",
  HLSL: "cpp",
  Luau: "lua",
  Raku: "perl",
  "Rocq Prover": "coq",
  "RouterOS Script": "routeros",
  Sage: "python",
  "Standard ML": "sml",
  Starlark: "python",
  SystemVerilog: "verilog",
  Tcsh: "bash",
  WebAssembly: "wasm",
  "Wolfram Language": "mathematica",
  Xonsh: "python",
};

const all = Object.values(linguist) as Entry[];
const isCode = ({ name, type }: Entry): boolean => (type === "programming" || name === "SQL") && !NOT_CODE.test(name);
const ourName = ({ name }: Entry): string =>
  Object.keys(OUR_NAMES).find((ours) => OUR_NAMES[ours]?.includes(name)) ?? name;
const extensionsOf = ({ extensions = [] }: Entry): string[] =>
  extensions.map((each) => each.slice(1).toLowerCase()).filter((each) => !each.includes("."));

const claims = groupBy(
  all.flatMap((entry) => extensionsOf(entry).map((extension) => ({ extension, entry }))),
  ({ extension }) => extension,
);

/** `?` marks an extension that only the file's content can settle. */
function marked(extension: string): string {
  const owners = (claims.get(extension) ?? []).map(({ entry }) => (isCode(entry) ? ourName(entry) : ""));
  return new Set(owners).size > 1 ? `${extension}?` : extension;
}

function grammarOf(name: string): string {
  const id = name.toLowerCase().replaceAll(" ", "").replace("f#", "fsharp");
  return GRAMMARS[name] ?? (hljs.listLanguages().includes(id) ? id : "");
}

const rows = [...groupBy(all.filter(isCode), ourName)].flatMap(([name, entries]) => {
  const extensions = [...new Set(entries.flatMap(extensionsOf))].filter((each) => !NOT_CODE_EXTENSIONS.has(each));
  const interpreters = [...new Set(entries.flatMap((entry) => entry.interpreters ?? []))];
  const row = [name, extensions.map(marked).join(" "), interpreters.join(" "), grammarOf(name)].join("|");
  return extensions.length + interpreters.length > 0 ? [row] : [];
});

writeFileSync(
  new URL("../lib/core/languages/linguist.ts", import.meta.url),
  `// Written by tools/write-languages.ts from GitHub Linguist's languages.yml (MIT licence, copyright GitHub, Inc.).

/** Name, extensions, interpreters and highlight.js grammar. \`?\` marks an extension that others use too. */
export const LINGUIST = \`${rows.sort().join("\n")}\`;
`,
);
