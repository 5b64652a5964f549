// Finds the scripts that READMEs, manual pages and other pages describe.

import { groupBy, remember } from "../../core/collections.ts";
import { extensionOf, folderOf, isWithin, lineageOf, nameOf, resolvePath, withoutExtension } from "../../core/paths.ts";
import { describedByPage } from "../../parse/code/description/about.ts";
import type { Candidate } from "../../parse/code/description/candidate.ts";
import type { Mention } from "../../parse/code/description/mentions.ts";
import { shareOfName, squeezed } from "../../parse/code/description/names.ts";
import type { Entry } from "../../parse/entry.ts";
import { isNameless } from "../main-script.ts";

/** A script or a multi-file resource, by the file that holds its header. */
export type Script = Pick<Entry, "path" | "bundle" | "chore">;

/** A description of a script, found in the file at `path`. */
export type Said = Candidate & { path: string };

type Found = [Script, Candidate];

const DOCUMENTATION = /^(?:docs?|documentation|man\d?|manuals?|manpages|help|wiki|share)$/i;
const COLLECTION =
  /^(?:(?:this|the) (?:\w+ )?(?:folder|directory|repo\w*|section|category) (?:\w+ )?(?:contains|holds|has|is) (?!an? (?:\w+ ){0,2}(?:script|program|tool))|(?:an? |my )?(?:\w+ )?(?:collection|set|list) of|these |here (?:are|you)|(?:[\w-]+,? ){0,3}(?:scripts|snippets|tools|utilities|examples|plugins)(?: (?:for|to|that|which|related|I)\b|\.?$))/i;
const TESTS = /(?:^|\/)(?:tests?|spec)\//i;
const HELPER = /^(?:tests?|setup|config\w*|settings|constants|utils?|helpers?|install)(?![a-z])|_ui\.|^ui_/;
const FEW = 3;

function stemOf(path: string): string {
  return squeezed(withoutExtension(nameOf(path)));
}

/** For each folder, the main scripts, which its README is taken to describe. */
function ownersOf(scripts: Script[], described: Set<string>): Map<string, Script[]> {
  const byFolder = groupBy(scripts, ({ path }) => folderOf(path));
  const below = new Map<string, number>();
  for (const { path } of scripts)
    for (const folder of lineageOf(folderOf(path))) below.set(folder, (below.get(folder) ?? 0) + 1);
  const siblings = groupBy(byFolder.keys(), folderOf);
  const layouts = new Map<string, boolean>();
  const isFolderPerScript = (parent: string): boolean =>
    remember(layouts, parent, () => {
      const folders = siblings.get(parent) ?? [];
      const single = folders.filter((folder) => below.get(folder) === 1 && described.has(folder));
      return single.length >= FEW && single.length * 2 >= folders.length;
    });
  const owners = [...byFolder].map(([folder, inside]): [string, Script[]] => {
    const count = below.get(folder) ?? 0;
    if (count === 1 || folder === "") return [folder, count === 1 ? inside : []];
    const named = inside.filter(
      ({ path, bundle }) => bundle === folder || stemOf(path) === squeezed(nameOf(folder)) || isNameless(path),
    );
    if (named.length > 0) return [folder, named];
    // `Knapsack.js` in `knapsack-problem`
    const begins = inside.filter(
      ({ path }) => stemOf(path).length > 4 && squeezed(nameOf(folder)).startsWith(stemOf(path)),
    );
    if (!isFolderPerScript(folderOf(folder))) return [folder, count <= FEW ? begins : []];
    const alike = inside.filter(({ path }) => shareOfName(nameOf(path), nameOf(folder)) >= 0.7);
    const working = inside.filter(({ path, chore }) => !chore && !HELPER.test(nameOf(path)));
    const akin = working.filter(({ path }) => shareOfName(nameOf(path), nameOf(folder)) > 0);
    return [folder, count > FEW ? alike : akin.length > 0 ? akin : working];
  });
  return new Map(owners);
}

/** The folder whose scripts a page can describe: its own, or the parent of its `docs` folder. */
function reachOf(page: string): string {
  const documentation = lineageOf(folderOf(page)).find((folder) => DOCUMENTATION.test(nameOf(folder)));
  return folderOf(documentation ?? page);
}

/** Of several scripts with the same name, the one nearest to the page. None if that is still ambiguous. */
function nearest(namesakes: Script[] | undefined, page: string): Script[] {
  const reach = reachOf(page);
  const within = (namesakes ?? []).slice(0, 200).filter(({ path }) => isWithin(reach, path) && !TESTS.test(path));
  const beside = within.filter(({ path }) => folderOf(path) === folderOf(page));
  if (beside.length > 0) return beside;
  // A script and its built copy are the same script.
  return new Set(within.map(({ path }) => folderOf(path).replace(/(?<![^/])(?:dist|build)(?![^/])/, "src"))).size === 1
    ? within
    : [];
}

export function describedBeside(scripts: Script[], entries: Entry[]): Map<Script, Said[]> {
  const leads = entries.filter(({ about }) => about?.lead?.origin === "folder");
  const owners = ownersOf(scripts, new Set(leads.map(({ path }) => folderOf(path))));
  const byPath = groupBy(scripts, ({ path }) => path);
  const byStem = groupBy(scripts, ({ path, bundle }) =>
    bundle === undefined ? stemOf(path) : squeezed(nameOf(bundle)),
  );
  const byName = groupBy(scripts, ({ path }) => nameOf(path).toLowerCase());

  const at = (page: string, target: string): Script[] | undefined => {
    const path = resolvePath(folderOf(page), target) ?? "";
    const folder = path.replace(/\/readme\.\w+$/i, "");
    return byPath.get(path) ?? (folder === folderOf(page) ? undefined : owners.get(folder));
  };
  const meantBy = ({ name, target }: Mention, page: string): Script[] => {
    const linked = at(page, target ?? name);
    if (linked) return linked;
    const named = byName.get(nameOf(name).toLowerCase()) ?? byName.get(nameOf(target ?? "").toLowerCase());
    return nearest(named ?? byStem.get(squeezed(name)), page);
  };
  const saidBy = ({ path, about, document }: Entry): Found[] => {
    const lead = about?.lead;
    const mentioned = (about?.mentions ?? []).flatMap((mention) =>
      meantBy(mention, path).map((script): Found => [
        script,
        { origin: "mention", text: mention.text, line: mention.line },
      ]),
    );
    if (lead?.origin === "folder") {
      const text = document?.description ?? lead.text;
      const line = text === lead.text ? lead.line : 1;
      const own = COLLECTION.test(text) ? [] : (owners.get(folderOf(path)) ?? []);
      return [...own.map((script): Found => [script, { origin: "folder", text, line }]), ...mentioned];
    }
    if (!lead && !document) return mentioned;
    const namesakes = byStem.get(stemOf(path)) ?? byName.get(withoutExtension(nameOf(path)).toLowerCase());
    const isIntro = /^(?:readme|index)$/.test(stemOf(path)) && extensionOf(path) !== "1";
    const described = (isIntro ? [] : nearest(namesakes, path)).flatMap((script): Found[] => {
      const candidate = lead ?? (document && describedByPage(document, nameOf(script.path)));
      return candidate ? [[script, candidate]] : [];
    });
    return [...described, ...mentioned];
  };

  // Descriptions from the page nearest to a script rank first.
  const pages = entries.filter((entry) => entry.about ?? entry.document);
  const depthOf = ({ path }: Entry): number => path.split("/").length;
  const found = new Map<Script, Said[]>();
  for (const page of pages.sort((a, b) => depthOf(b) - depthOf(a)))
    for (const [script, candidate] of saidBy(page))
      remember(found, script, () => []).push({ ...candidate, path: page.path });
  return found;
}
