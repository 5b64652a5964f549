// The languages beyond the built-in ones: Linguist's, and macro and script files that it does not know.

import { lazily, ownValue } from "../collections.ts";
import { type Language, language, words } from "./language.ts";
import { LINGUIST } from "./linguist.ts";
import { inferredSyntax, listedSyntax } from "./syntax.ts";

const ADDITIONS = `Python|fcmacro|ipython micropython jython pythonw pipx|
Shell|dash mksh|busybox yash goodsh with-contenv bats|
SQL|psql tsql|psql sqlite|
JavaScript|jsxinc jxa|phantomjs|
Tcl|exp tk||
Batch|btm||
Java|bsh|jbang java|
Kotlin||kotlin kscript|
Go||gorun|
MATLAB||octave|matlab
MEL|mel||mel
bpftrace|bt|bpftrace|c
SystemTap||stap|c
Pine Script|pine||
Jupyter Notebook|ipynb||json`;

type Index = {
  grammars: Map<string, string>;
  byExtension: Map<string, string>;
  byInterpreter: Map<string, string>;
};

const index = lazily((): Index => {
  const found: Index = { grammars: new Map(), byExtension: new Map(), byInterpreter: new Map() };
  for (const row of `${LINGUIST}\n${ADDITIONS}`.split("\n")) {
    const [name = "", extensions = "", interpreters = "", grammar = ""] = row.split("|");
    found.grammars.set(name, grammar);
    for (const each of words(interpreters)) found.byInterpreter.set(each, name);
    // A `?` marks an extension that other languages use too.
    for (const each of words(extensions)) if (!each.endsWith("?")) found.byExtension.set(each, name);
  }
  return found;
});

export function nameByExtension(extension: string): string | undefined {
  return index().byExtension.get(extension);
}

export function nameByInterpreter(program: string): string | undefined {
  return index().byInterpreter.get(program);
}

export const NOTEBOOK = "Jupyter Notebook";

/** The language of that name. If its comment syntax is not listed, it is inferred from `text`. */
export function languageNamed(name: string, text: string, table: Language[]): Language {
  return (
    table.find((each) => each.name === name) ??
    language(name, "", index().grammars.get(name) ?? "", listedSyntax(name) ?? inferredSyntax(text))
  );
}

/** Linguist's names and aliases that differ from ours by more than letter case. */
const SPELLINGS: Record<string, string> = {
  batchfile: "Batch",
  bash: "Shell",
  sh: "Shell",
  zsh: "Shell",
  viml: "Vim script",
  "common-lisp": "Lisp",
  "emacs-lisp": "Lisp",
  elisp: "Lisp",
  golang: "Go",
  csharp: "C#",
  tsql: "SQL",
  plsql: "SQL",
  plpgsql: "SQL",
  "visual-basic-.net": "Visual Basic",
};

/** The programming language that a name, an alias or an extension means: `python`, `Vim-Script` or `py`. */
export function nameBySpelling(spelling: string, table: Language[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replaceAll(" ", "-");
  const wanted = plain(spelling);
  return (
    [...table.map(({ name }) => name), ...index().grammars.keys()].find((name) => plain(name) === wanted) ??
    ownValue(SPELLINGS, wanted) ??
    table.find(({ extensions }) => extensions.includes(wanted))?.name ??
    nameByExtension(wanted)
  );
}
