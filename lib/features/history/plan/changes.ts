// changes.html and its feed: what each commit added, updated, moved, retired and removed.

import { groupBy } from "../../../core/collections.ts";
import { extensionOf, folderOf, nameOf } from "../../../core/paths.ts";
import { matcherOf } from "../../../core/patterns.ts";
import { compareText, escapeHtml } from "../../../core/text.ts";
import type { DataMap } from "../../../core/yaml.ts";
import { type Commit, commitsOf, newestFirst } from "../../../model/commits.ts";
import type { Resource, Site } from "../../../model/types.ts";
import { type Claim, claimedPath, type Context, linkerBelow, type View } from "../../../plan/context.ts";
import { itemLink } from "../../../plan/list-items.ts";
import { planPage } from "../../../plan/plan-page.ts";
import { combined, type Planned } from "../../../plan/planned.ts";
import { planSitePage } from "../../../plan/site-page.ts";
import { countText } from "../../../plan/strings.ts";
import { slotNamed } from "../../../plan/types.ts";
import { CHANGE_STRINGS, commitVariables } from "./commit.ts";

const [PAGE, FEED] = ["changes.html", "changes.xml"];
const MOST_COMMITS = 100;
const MOST_SCRIPTS_A_COMMIT = 25;
const KINDS: Commit["kind"][] = ["added", "retired", "removed", "moved", "updated"];

/** A removed script has no resource. */
type Change = Commit & { resource?: Resource };

/** All that one commit did. */
type Changes = [Change, ...Change[]];

export function claimChanges({ settings, resources }: Site): Claim[] {
  if (!settings.history || resources.length === 0) return [];
  return [{ path: PAGE, menu: "changes" }, ...(settings.url ? [{ path: FEED }] : [])];
}

/**
 * Only the name of a deleted file is known. It counts as a script if its folder has listed scripts with the same
 * extension.
 */
function removedScripts({ site, past }: Context): Change[] {
  const kindOf = (path: string): string => `${folderOf(path)}/.${extensionOf(path)}`.normalize();
  const kinds = new Set(site.resources.filter(({ multiFile }) => !multiFile).map(({ path }) => kindOf(path)));
  const isUnlisted = matcherOf(site.settings.unlist);
  return past?.removals.filter(({ path }) => kinds.has(kindOf(path)) && !isUnlisted(path)) ?? [];
}

function latestChanges(context: Context): Changes[] {
  const { site, past } = context;
  const ofListed = site.resources.flatMap((resource) =>
    commitsOf(resource, past).map((commit) => ({ ...commit, resource })),
  );
  const inOrder = (a: Change, b: Change): number =>
    KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || compareText(a.path, b.path);
  return ([...groupBy([...ofListed, ...removedScripts(context)], ({ id }) => id).values()] as Changes[])
    .sort(([a], [b]) => newestFirst(a, b))
    .slice(0, MOST_COMMITS)
    .map((changes) => changes.sort(inOrder));
}

const anchorOf = ({ id }: Commit): string => `commit.${id.slice(0, 12)}`;
const titleOf = ({ resource, path }: Change): string => resource?.title ?? nameOf(path);

function sectionOf(context: Context, changes: Changes, view: View): DataMap {
  const rest = changes.length - MOST_SCRIPTS_A_COMMIT;
  return {
    ...commitVariables(context, changes[0], view),
    anchor: anchorOf(changes[0]),
    items: changes.slice(0, MOST_SCRIPTS_A_COMMIT).map((change) => ({
      title: titleOf(change),
      link: change.resource && view.link.to(change.resource.output),
      kind: change.kind,
      change: view.strings[CHANGE_STRINGS[change.kind]],
      version: change.version,
      from: change.from,
    })),
    more: rest > 0 ? countText(view.strings, "moreResource", rest) : undefined,
  };
}

/** Scripts that were retired through the settings, for which no date is known. */
function undatedRetirements({ site, past }: Context, view: View): DataMap[] {
  const undated = site.resources.filter(
    (each) => each.deprecated && !commitsOf(each, past).some(({ kind }) => kind === "retired"),
  );
  const items = undated.map((resource) => itemLink(resource, view));
  return items.length > 0 ? [{ title: view.strings["deprecated"], anchor: "changes.deprecated", items }] : [];
}

/** "Added: a 1.0, b. Updated: c 2.1." */
function summaryOf(changes: Changes, strings: View["strings"]): string {
  const named = (change: Change): string => [titleOf(change), change.version].filter(Boolean).join(" ");
  const shown = [...groupBy(changes.slice(0, MOST_SCRIPTS_A_COMMIT), ({ kind }) => kind)];
  const sentences = shown.map(([kind, alike]) => `${strings[CHANGE_STRINGS[kind]]}: ${alike.map(named).join(", ")}`);
  return sentences.join(". ") + (changes.length > MOST_SCRIPTS_A_COMMIT ? ", …" : "");
}

function planFeed(context: Context, latest: Changes[], path: string, page: string): Planned {
  const { site, url = "" } = context;
  const strings = context.strings(site.settings);
  const address = linkerBelow(url);
  const entries = latest.slice(0, site.settings.feedSize).map((changes) => {
    const [first] = changes;
    const description = summaryOf(changes, strings);
    const title = (changes.length > 1 && first.subject) || description;
    return {
      title,
      description,
      url: `${address.to(page)}#${anchorOf(first)}`,
      published: first.time,
      updated: first.time,
      first,
    };
  });
  const contentOf = ({ first, description }: (typeof entries)[number]): string =>
    escapeHtml(first.subject || description);
  return planPage(context, {
    path,
    kind: "feed",
    title: `${strings["changes"]} · ${site.title}`,
    description: site.root.description || site.title,
    template: "atom.xml",
    category: site.root,
    slots: Object.fromEntries(
      entries.map((entry, at) => [`content${at}`, { kind: "verbatim", html: contentOf(entry) }]),
    ),
    own: () => ({
      self: address.to(path),
      canonical: address.to(page),
      author: site.settings.author ?? site.title,
      // Atom requires a time even in an empty feed, and the current time would make builds irreproducible.
      timestamp: entries[0]?.updated ?? "1970-01-01T00:00:00Z",
      entries: entries.map(({ first, ...entry }, at) => ({ ...entry, content: slotNamed(`content${at}`) })),
    }),
  });
}

export function planChanges(context: Context): Planned {
  const [page, feed] = [claimedPath(context, PAGE), claimedPath(context, FEED)];
  if (page === undefined) return {};
  const latest = latestChanges(context);
  const own = (view: View): DataMap => ({
    self: feed && view.link.to(feed),
    sections: [...latest.map((changes) => sectionOf(context, changes, view)), ...undatedRetirements(context, view)],
  });
  return combined([
    planSitePage(context, { path: page, kind: "changes", template: "changes.html", own }),
    feed === undefined ? undefined : planFeed(context, latest, feed, page),
  ]);
}
