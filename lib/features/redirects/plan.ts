// A small page at each old address that nothing else has taken.

import { withFittingNames } from "../../core/long-names.ts";
import {
  decodePath,
  encodePath,
  extensionOf,
  foldPath,
  folderOf,
  inFolder,
  isExternal,
  isWebUrl,
  resolvePath,
  withoutExtension,
} from "../../core/paths.ts";
import { note, type Problem, warning } from "../../core/problem.ts";
import { allCategories, allResources } from "../../model/lookups.ts";
import { introRank, isMarkdown } from "../../parse/roles.ts";
import type { Context } from "../../plan/context.ts";
import { resolveReference } from "../../plan/link-targets.ts";
import { combined, type Planned } from "../../plan/planned.ts";
import { planSitePage } from "../../plan/site-page.ts";

/** `from` and `to` are output paths, or `to` is a web address. `ifTaken` is reported if `from` is not free. */
type Redirect = { from: string | undefined; to: string; suffix?: string; ifTaken?: Problem };

/** Undefined for a path that is hidden, too long, or has a character that Windows forbids. */
function pageAt(path: string | undefined): string | undefined {
  return path && !/(?:^|\/)\.|[\\:*?"<>|\p{Cc}]/u.test(path) && withFittingNames(path) === path ? path : undefined;
}

/** The output path that a source had when it was at `path`. `like`, its present one, shows the pattern. */
function formerPage(path: string, like: string, isFolder: boolean): string {
  if (/^html?$/.test(extensionOf(path))) return path;
  if (introRank(path) !== undefined) return inFolder(folderOf(path), "index.html");
  if (isMarkdown(path)) return `${withoutExtension(path)}.html`;
  return isFolder || (like.endsWith("index.html") && !extensionOf(path))
    ? inFolder(path, "index.html")
    : `${path}.html`;
}

function fromSettings({ site, targets }: Context): { redirects: Redirect[]; problems: Problem[] } {
  const found = Object.entries(site.settings.redirects ?? {}).map(([old, next]): Redirect | Problem => {
    const [path = "", ...anchor] = next.split("#");
    const target = resolveReference(targets, "", { kind: "link", text: encodePath(path) });
    const to = isWebUrl(next) ? next : target.found ? target.output : undefined;
    // An unpublished target gets the same message as a missing one, which reveals nothing about it.
    if (to === undefined)
      return warning(
        "broken-link",
        "",
        undefined,
        `"redirects" leads ${old} to ${next}, which is not in the site; correct it`,
      );
    const source = resolvePath("", old);
    const message = `"redirects" cannot have ${old}, as the site has a file there or no page may; remove the entry`;
    return {
      from: source && formerPage(source, to, old.endsWith("/")),
      to,
      ...(!isWebUrl(next) && anchor.length > 0 && { suffix: `#${encodeURIComponent(anchor.join("#"))}` }),
      ifTaken: warning("name-taken", "", undefined, message),
    };
  });
  return { redirects: found.filter((each) => "to" in each), problems: found.filter((each) => "code" in each) };
}

/**
 * Other tools use `aliases` for titles or commands. So it stays a page variable, only values that are clearly addresses
 * count, and nothing here fails a build.
 */
function fromAliases({ site }: Context): Redirect[] {
  const written = [
    ...site.pages.map(({ document, output }) => ({ document, output })),
    ...allCategories(site).map(({ intro, output }) => ({ document: intro, output })),
    ...allResources(site).map(({ readme, output }) => ({ document: readme, output })),
  ];
  return written.flatMap(({ document, output }) => {
    if (!document || document.isBorrowed) return [];
    const given = [document.extra["aliases"], document.extra["redirect_from"]].flat();
    const addresses = given
      .filter((each) => typeof each === "string")
      .filter((each) => /^\.{0,2}\/|\/$|\.(?:html?|md)$/.test(each));
    return addresses
      .filter((alias) => !isExternal(alias))
      .map((alias) => {
        const path = resolvePath(folderOf(document.path), decodePath(alias));
        const message = `the alias ${alias} is not used, as the site has a file there or no page may; choose another`;
        const from = path && formerPage(path, "index.html", alias.endsWith("/"));
        return { from, to: output, ...(from !== output && { ifTaken: note("name-taken", document.path, 1, message) }) };
      });
  });
}

/** If two scripts once had the same name, the one that left it last gets it. */
function fromMoves({ site, past }: Context): Redirect[] {
  if (!past || !site.sourcePages) return [];
  const moves = allResources(site).flatMap(({ main, multiFile, output }) =>
    (past.commits.get(main.path) ?? []).flatMap(({ from, time }) =>
      from === undefined
        ? []
        : { from: multiFile ? inFolder(folderOf(from), "index.html") : `${from}.html`, to: output, time },
    ),
  );
  return moves.sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
}

function planRedirect(context: Context, path: string, { to, suffix = "" }: Redirect): Planned {
  const { url } = context;
  return planSitePage(context, {
    path,
    kind: "moved",
    template: "redirect.html",
    noindex: true,
    own: ({ link }) => ({
      next: { link: isWebUrl(to) ? to : link.to(to) + suffix },
      canonical: isWebUrl(to) ? to : url && url + encodePath(to),
    }),
  });
}

export function planRedirects(context: Context, claim: (path: string) => boolean): Planned {
  const stated = fromSettings(context);
  const targets = new Map<string, string>();
  const planned = [...stated.redirects, ...fromAliases(context), ...fromMoves(context)].map((redirect) => {
    const path = pageAt(redirect.from);
    if (path !== undefined && targets.get(foldPath(path)) === redirect.to) return {};
    if (path === undefined || !claim(path)) return { problems: redirect.ifTaken ? [redirect.ifTaken] : [] };
    targets.set(foldPath(path), redirect.to);
    return planRedirect(context, path, redirect);
  });
  return combined([{ problems: stated.problems }, ...planned]);
}
