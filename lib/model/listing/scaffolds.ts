// Files that contributors copy and fill in, such as `script-template.sh` or a README titled "Script: { name }".

import { folderOf, nameOf, withoutExtension } from "../../core/paths.ts";
import { valueMeaning } from "../../parse/code/header/field.ts";
import type { Document } from "../../parse/prose/document.ts";
import { isPlaceholder } from "../../parse/prose/headings.ts";
import { titleOf } from "../page.ts";
import type { Verdict } from "../types.ts";
import type { Judge } from "./verdict.ts";

const SCAFFOLD = "(?:templates?|skeleton|boilerplate|scaffold|vorlage|plantilla)";
const THING = "(?:(?:new|blank|empty)[-_. ]?)?(?:script|snippet|plugin|readme|command|script-command|macro|new|blank)";
/**
 * Names that are certainly scaffolds, such as `script-template.sh`. `template.cpp` and `email-template.sh` may be real
 * scripts.
 */
const SURE_NAME = new RegExp(`^(?:${THING}[-_. ]?${SCAFFOLD}|${SCAFFOLD}[-_. ]?${THING})$`, "i");
const LIKELY_PATH = new RegExp(`(?:^|[^a-z])${SCAFFOLD}(?:[^a-z]|$)`, "i");
const FILL_IN =
  /^\W{0,3}(?:(?:enter|insert|put|add|write|place) (?:a|an|the|your) .{0,60}\bhere|(?:your |a )?(?:brief |short )?description(?: (?:goes )?here| of (?:the|your) \w+)?|.{0,30} (?:does|goes here) ?(?:\.\.\.|…))\W{0,3}$/i;

function asScaffold(path: string, texts: (string | undefined)[]): Verdict | undefined {
  const stem = withoutExtension(nameOf(path));
  if (SURE_NAME.test(stem) || SURE_NAME.test(`${nameOf(folderOf(path))} ${stem}`) || stem === "TEMPLATE")
    return { rule: "scaffold", reason: "its name is that of a template to copy" };
  // Placeholder text counts only if the path suggests a template. Elsewhere it is just an unfilled header.
  const blank = LIKELY_PATH.test(path) && texts.find((text) => text && (isPlaceholder(text) || FILL_IN.test(text)));
  return blank ? { rule: "scaffold", reason: `it is a template to copy, with the blank "${blank}"` } : undefined;
}

export function scaffoldPage(document: Document): Verdict | undefined {
  const title = titleOf(document) ?? "";
  return isPlaceholder(title)
    ? { rule: "scaffold", reason: `its title is the blank "${title}"` }
    : asScaffold(document.path, [document.outline.summary]);
}

/** Folders such as `script-template/`, and a `template/` whose README has a placeholder for a title. */
export function scaffoldFolders(intros: Map<string, Document>): Map<string, Verdict> {
  const isScaffold = ([folder, intro]: [string, Document]): boolean =>
    LIKELY_PATH.test(nameOf(folder)) && (SURE_NAME.test(nameOf(folder)) || isPlaceholder(titleOf(intro) ?? ""));
  return new Map(
    [...intros]
      .filter(isScaffold)
      .map(([folder, { path }]) => [
        folder,
        { rule: "scaffold", reason: `${folder}/ is a template to copy`, evidence: { path } },
      ]),
  );
}

export function byScaffolds(folders: Map<string, Verdict>): Judge {
  return ({ main, fields, multiFile }) => {
    if (multiFile) return undefined;
    const texts = [valueMeaning(fields, "title"), valueMeaning(fields, "description"), main.code.description];
    return folders.get(folderOf(main.path)) ?? asScaffold(main.path, texts);
  };
}
