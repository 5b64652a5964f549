// The languages beyond the built-in ones: Linguist's, and macro and script files that it does not know.

import { lazily } from "../collections.ts";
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
    // A `?` marks an extension that the language does not have to itself.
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

/** The language of that name, as `text` is written in it. */
export function languageNamed(name: string, text: string, table: Language[]): Language {
  return (
    table.find((each) => each.name === name) ??
    language(name, "", index().grammars.get(name) ?? "", listedSyntax(name) ?? inferredSyntax(text))
  );
}
