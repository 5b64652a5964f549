// Where a link in a page's text leads: from `../Other/README.md#part` to `Other/index.html`.

import { distinct, groupBy, lazily } from "../core/collections.ts";
import {
  decodePath,
  extensionOf,
  foldPath,
  folderOf,
  inFolder,
  isWebUrl,
  lineageOf,
  nameOf,
  resolvePath,
  withoutExtension,
} from "../core/paths.ts";
import { allCategories, allResources } from "../model/lookups.ts";
import { rootedFiles } from "../model/static-root.ts";
import type { Site } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import { type Checkout, homeOf, repositoryLinks } from "./forge-links.ts";

export type Targets = {
  /** The page that stands for a source file or folder. */
  pages: Map<string, string>;
  /** Everything in the site. Generated outputs are added once all are planned. */
  outputs: Set<string>;
  /** The files that are published elsewhere than at their own path. */
  moved: Map<string, string>;
  /** Where a hidden picture is published. */
  copies: Map<string, string>;
  /** For a page that is a symlink, its target. */
  origins: Map<string, string>;
  /** READMEs in other formats that are used as introductions unasked. Their broken links are only notes. */
  unasked: Set<string>;
  /** Drafts and future posts, by their paths with and without the extension. */
  withheld(): Set<string>;
  repository: string | undefined;
  /** Where the forge lists a folder of published files. */
  addressOfFolder(path: string): string | undefined;
  /** Paths by `foldPath`, to find one in another letter case or Unicode form. */
  spellings(): Map<string, string>;
  /** Source paths by folded title or file name. */
  titles(): Map<string, { path: string; isTitle: boolean }[]>;
};

/** A link leads to a file's page, an embedded `file` to the file itself, and `[[wiki]]` may name a title. */
export type Reference = { kind: "link" | "file" | "wiki"; text: string };

export type Resolution =
  | {
      found: true;
      output: string | undefined;
      suffix: string;
      /** The right spelling, if the case is off. */ spelling?: string;
      /** For a page of the repository, such as its issues. */
      address?: string;
      /** Set if nothing is at the written path: how the link was interpreted instead. */
      guess?: "title" | "root" | "permalink";
    }
  | { found: false; cause: "missing" | "outside" | "repository" | "ambiguous"; path?: string };

// On GitHub a page is at `blob/BRANCH/path`, so links such as `../../tree/main/a` and `../../issues` work there.
const INTO_FILES = /^\/?(?:\.\.\/)+(?:(?:blob|tree|raw)\/[^/]+|main|master)(?=\/)/;
const INTO_REPOSITORY =
  /^\/?(?:\.\.\/)+((?:actions|archive|commits?|compare|discussions|fork|graphs|issues|labels|milestones?|network|projects|pulls?|releases|security|stargazers|tags|wiki)(?:[/?#].*)?)$/s;

export function targetsOf(site: Site, surroundings: Checkout & { entries: Entry[] }): Targets {
  const { entries } = surroundings;
  const categories = allCategories(site);
  // A script's folder has the script's title, and must not make a wiki link to it ambiguous.
  const items = [...site.pages.filter(({ card }) => !card), ...site.categories.values(), ...allResources(site)];
  const pages = new Map([...site.unlisted.categories, ...items].map(({ path, output }) => [path, output]));
  for (const { intro, output } of categories) if (intro) pages.set(intro.path, output);
  for (const { readme, output } of allResources(site)) if (readme && site.sourcePages) pages.set(readme.path, output);
  for (const { path, output } of site.pages) {
    if (/^(?:readme|index)\./i.test(nameOf(path)) && !pages.has(folderOf(path))) pages.set(folderOf(path), output);
  }
  const moved = rootedFiles(site).rooted;
  const { repository = "" } = site.settings;
  const outputs = new Set([...site.files.map(({ path }) => moved.get(path) ?? path), ...pages.values()]);
  const folders = lazily(() => new Set(distinct(site.files.map(({ path }) => folderOf(path))).flatMap(lineageOf)));
  return {
    pages,
    outputs,
    moved,
    copies: new Map(),
    origins: new Map(entries.flatMap(({ path, linksTo, document }) => (document && linksTo ? [[path, linksTo]] : []))),
    unasked: new Set(entries.filter(({ introduces }) => introduces !== undefined).map(({ path }) => path)),
    withheld: lazily(() => new Set([...site.withheld].flatMap((path) => [path, withoutExtension(path)]))),
    repository: isWebUrl(repository) ? homeOf(repository) : undefined,
    addressOfFolder: (path) =>
      folders().has(path) ? repositoryLinks({ ...surroundings, site }, path, "")?.view : undefined,
    spellings: lazily(() => new Map([...outputs, ...pages.keys()].map((path) => [foldPath(path), path]))),
    titles: lazily(() => {
      const names = items.flatMap(({ path, title }) => [
        { path, name: title, isTitle: true },
        { path, name: withoutExtension(nameOf(path)), isTitle: false },
      ]);
      return groupBy(names, ({ name }) => titleKey(name));
    }),
  };
}

/** Where a file of the source lies in the site. */
export function publishedAt({ moved }: Targets, path: string): string {
  return moved.get(path) ?? path;
}

function titleKey(title: string): string {
  return foldPath(title)
    .replace(/[\s_-]+/g, " ")
    .trim();
}

function outputAt(
  { pages, outputs, moved, copies }: Targets,
  path: string,
  kind: Reference["kind"],
): string | undefined {
  const file = (each: string): string | undefined => (outputs.has(each) ? each : (moved.get(each) ?? copies.get(each)));
  if (kind === "file") return file(path);
  const asMarkdown = `${path.replace(/\.html$/, "")}.md`;
  return (
    pages.get(path) ?? file(path) ?? pages.get(asMarkdown) ?? file(inFolder(path, "index.html")) ?? file(`${path}.html`)
  );
}

function resolveWiki(targets: Targets, from: string, text: string): Resolution {
  // A title may hold a `#` itself, as `C#` does.
  const split = text.lastIndexOf("#");
  const readings =
    split === -1
      ? [[text, ""]]
      : [
          [text, ""],
          [text.slice(0, split), `#${text.slice(split + 1)}`],
        ];
  for (const [name = "", suffix = ""] of readings) {
    if (name === "") return { found: true, output: undefined, suffix };
    const paths = [folderOf(from), ""].flatMap((folder) => resolvePath(folder, name) ?? []);
    const output = paths.map((path) => outputAt(targets, path, "link")).find(Boolean);
    if (output) return { found: true, output, suffix };
    const named = targets.titles().get(titleKey(name)) ?? [];
    const titled = named.some((each) => each.isTitle) ? named.filter((each) => each.isTitle) : named;
    const best = titled.length > 1 ? titled.filter((each) => folderOf(each.path) === folderOf(from)) : titled;
    if (best[0] && best.length === 1) return { found: true, output: targets.pages.get(best[0].path), suffix };
    if (titled.length > 1) return { found: false, cause: "ambiguous" };
  }
  return { found: false, cause: "missing" };
}

function resolveFile(targets: Targets, path: string, kind: Reference["kind"], suffix: string): Resolution {
  // GitHub's `?raw=true` asks for the file itself, and means nothing to another host.
  if (/^\?(?:[^#]*&)?raw=(?:true|1)\b/i.test(suffix)) {
    const anchor = suffix.replace(/^[^#]*/, "");
    const raw = resolveFile(targets, path, "file", anchor);
    return raw.found ? raw : resolveFile(targets, path, kind, anchor);
  }
  const output = outputAt(targets, path, kind);
  if (output !== undefined) return { found: true, output, suffix };
  const address = kind === "link" ? targets.addressOfFolder(path) : undefined;
  if (address) return { found: true, output: undefined, suffix: "", address };
  const spelling = targets.spellings().get(foldPath(path));
  const respelled = spelling && outputAt(targets, spelling, kind);
  // macOS may store accents decomposed. That is not the author's mistake, so it is not reported.
  if (respelled)
    return { found: true, output: respelled, suffix, ...(spelling.normalize() !== path.normalize() && { spelling }) };
  return { found: false, cause: "missing", path };
}

function resolveFrom(targets: Targets, from: string, { kind, text }: Reference): Resolution {
  const [, written = "", suffix = ""] = /^([^?#]*)(.*)$/s.exec(text) ?? [];
  if (written === "") return { found: true, output: undefined, suffix };
  const meant = decodePath(written).replaceAll("\\", "/");
  const path = resolvePath(folderOf(from), meant) ?? resolvePath(folderOf(from), meant.replace(INTO_FILES, ""));
  if (path !== undefined) return resolveFile(targets, path, kind, suffix);
  const page = kind === "link" && INTO_REPOSITORY.exec(text)?.[1];
  if (!page || !targets.repository) return { found: false, cause: page ? "repository" : "outside" };
  return { found: true, output: undefined, suffix: "", address: `${targets.repository}/${page}` };
}

/** As other generators read a link: from the site's root, as a page's title, or as `x.gmi` for a page moved to `x/`. */
function guessed(targets: Targets, from: string, { kind, text }: Reference, missing: string): Resolution | undefined {
  // The link is meant for a draft, and must not lead to another page with a similar name.
  if (targets.withheld().has(missing.replace(/\.html$/, ""))) return undefined;
  const [, written = "", suffix = ""] = /^([^?#]*)(.*)$/s.exec(text) ?? [];
  const meant = decodePath(written);
  const isBare = !/^\.{0,2}\//.test(meant);
  const fromRoot = isBare ? resolvePath("", meant) : undefined;
  const atRoot = fromRoot && outputAt(targets, fromRoot, kind);
  if (atRoot) return { found: true, output: atRoot, suffix, guess: "root" };
  if (kind === "file") return undefined;
  const titled = isBare && !meant.includes("#") ? resolveWiki(targets, from, meant) : undefined;
  if (titled?.found) return { ...titled, suffix, guess: "title" };
  const stem = extensionOf(missing) === extensionOf(from) ? withoutExtension(missing) : undefined;
  const moved =
    stem &&
    !targets.pages.has(stem) &&
    [`${stem}/index.html`, `${stem}.html`].find((each) => targets.outputs.has(each));
  return moved ? { found: true, output: moved, suffix, guess: "permalink" } : undefined;
}

/**
 * `output` is undefined for a link within the page. A symlinked page's links may be relative to the link or to its
 * target.
 */
export function resolveReference(targets: Targets, from: string, reference: Reference): Resolution {
  if (reference.kind === "wiki") return resolveWiki(targets, from, reference.text);
  const own = resolveFrom(targets, from, reference);
  const origin = own.found ? undefined : targets.origins.get(from);
  const other = origin === undefined ? own : resolveFrom(targets, origin, reference);
  if (other.found) return other;
  return (!own.found && own.path ? guessed(targets, from, reference, own.path) : undefined) ?? own;
}
