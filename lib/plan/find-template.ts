// Finds a template and its partials: the nearest `_templates` folder wins, then ours.

import { hashData } from "../core/hash.ts";
import { extensionOf, lineageOf } from "../core/paths.ts";
import { error, type Problem } from "../core/problem.ts";
import { lineAt, suggest } from "../core/text.ts";
import type { Context } from "./context.ts";
import type { Layout, TemplateFiles, Theme } from "./types.ts";

/** One piece of pandoc's template syntax: `$$`, a comment, `${...}` or `$...$`. An open `${` runs to the end, and is searched once. */
export const TEMPLATE_TOKEN = /\$\$|\$--.*|\$\{[^}]*\}?|\$[^$\n]*\$/g;

const PARTIAL = /(?<![^\s${:])([^\s${:]+)\(\)/;

/** The file of the partial that a token calls. By default it has the extension of the page's template. */
export function partialIn(token: string, template: string): string | undefined {
  const written = PARTIAL.exec(token)?.[1];
  return written && (extensionOf(written) || !extensionOf(template) ? written : `${written}.${extensionOf(template)}`);
}

function overridingFolders(theme: Theme, folder: string): string[] {
  return theme.overrides.size === 0 ? [] : lineageOf(folder).filter((each) => theme.overrides.has(each));
}

function templatesIn(theme: Theme, folders: string[]): TemplateFiles {
  return new Map([...theme.builtIn, ...folders.flatMap((folder) => [...(theme.overrides.get(folder) ?? [])])]);
}

/** All that apply in a folder, by name. */
export function templatesAt(theme: Theme, folder: string): TemplateFiles {
  return templatesIn(theme, overridingFolders(theme, folder));
}

type Found = { layout: Layout; problems: Problem[] };

/** Undefined when there is no such template. */
function layoutOf(theme: Theme, folders: string[], name: string): Found | undefined {
  const problems: Problem[] = [];
  const available = templatesIn(theme, folders);
  const files: TemplateFiles = new Map();
  const mentions = new Set<string>();
  const gather = (wanted: string): boolean => {
    const file = available.get(wanted);
    if (!file || files.has(wanted)) return file !== undefined;
    files.set(wanted, file);
    let [line, counted] = [1, 0];
    for (const { 0: token, index } of file.text.matchAll(TEMPLATE_TOKEN)) {
      if (token.startsWith("$--")) continue;
      for (const word of token.replace(PARTIAL, "").match(/[\p{L}\p{N}_.-]+/gu) ?? []) mentions.add(word);
      // Checked here, since pandoc would look for an unknown partial on the disk, even outside the source.
      const partial = partialIn(token, name);
      if (partial && !gather(partial)) {
        const advice = suggest(partial, [...available.keys()], "add it to _templates");
        line += lineAt(file.text.slice(counted, index), index - counted) - 1;
        counted = index;
        problems.push(error("template", file.path, line, `there is no partial "${partial}"; ${advice}`));
      }
    }
    return true;
  };
  if (!gather(name)) return undefined;
  const hash = hashData([name, [...files].map(([each, { text }]) => [each, text])]);
  return { layout: { name, files, family: JSON.stringify(folders), hash, mentions }, problems };
}

/** `user` is the file that asked for the template, for the error message. */
export function findLayout({ theme, shared }: Context, template: string, folder: string, user: string): Found {
  const folders = overridingFolders(theme, folder);
  const find = (name: string): Found | false =>
    shared(theme, `layout ${name}\0${folders.join("\0")}`, () => layoutOf(theme, folders, name) ?? false);
  const found = find(template) || find(`${template}.html`);
  if (found) return found;
  const names = [...templatesIn(theme, folders).keys()];
  const advice = suggest(`${template.replace(/\.html$/, "")}.html`, names, "add it to _templates");
  const { layout, problems } = find("page.html") as Found;
  return {
    layout,
    problems: [error("template", user, undefined, `there is no template "${template}"; ${advice}`), ...problems],
  };
}

/** For a template that the finish stage fills in itself. */
export function templateText({ theme }: Context, name: string, folder: string): string {
  const overriding = overridingFolders(theme, folder).map((each) => theme.overrides.get(each)?.get(name));
  return (overriding.findLast(Boolean) ?? theme.builtIn.get(name))?.text ?? "";
}
