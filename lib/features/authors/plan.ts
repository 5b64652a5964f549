// The authors' pages, and the list of them. They show rows and not cards, whose fields may hold e-mail addresses.

import { groupBy } from "../../core/collections.ts";
import { shorten } from "../../core/text.ts";
import type { DataMap } from "../../core/yaml.ts";
import { trailOf } from "../../model/categories.ts";
import type { Resource, Site } from "../../model/types.ts";
import { creditOf } from "../../plan/cards/credit.ts";
import { withoutScheme } from "../../plan/cards/linked-text.ts";
import {
  type Card,
  type Claim,
  claimedPath,
  type Context,
  type Crumb,
  listPath,
  type View,
} from "../../plan/context.ts";
import { combined, type Planned } from "../../plan/planned.ts";
import { planSitePage } from "../../plan/site-page.ts";
import { countText } from "../../plan/strings.ts";
import { peopleOf, type Person, withoutAddresses } from "./people.ts";

const FOLDER = "authors";
const LONGEST_DESCRIPTION = 200;

export function claimAuthors(site: Site): Claim[] {
  const isWanted = site.settings.authorPages !== false && peopleOf(site).length > 1;
  return isWanted ? [{ path: listPath(site, FOLDER), menu: "authors" }] : [];
}

function authorPage(context: Context, spelling: string): string | undefined {
  const { site, shared } = context;
  const folder = claimedPath(context, listPath(site, FOLDER));
  if (folder === undefined) return undefined;
  const pagesOf = ({ spellings, page }: Person): [string, string][] =>
    spellings.map((each) => [each, `${folder}/${page}`]);
  return shared(site, "author pages", () => new Map(peopleOf(site).flatMap(pagesOf))).get(spelling);
}

export function linkBylines(context: Context, _resource: Resource, { link }: View, { credit }: Card): DataMap {
  return {
    credit: credit?.map((part) => {
      const page = authorPage(context, part.text);
      return page ? { ...part, page: link.to(page) } : part;
    }),
  };
}

/** The web address that their headers give most often. */
function homeOf({ resources, spellings }: Person): string | undefined {
  const parts = resources.flatMap((resource) => creditOf(resource)?.parts ?? []);
  const links = parts.flatMap(({ text, link }) =>
    link && spellings.includes(text) && withoutAddresses(link) === link ? link : [],
  );
  return [...groupBy(links, (link) => link)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

function personVariables({ site }: Context, person: Person, { link, strings }: View): DataMap {
  const home = homeOf(person);
  return {
    lead: countText(strings, "resource", person.resources.length),
    next: home && { link: home, title: withoutScheme(home) },
    sections: [...groupBy(person.resources, ({ category }) => category)].map(([category, resources]) => ({
      title: trailOf(site.categories, category),
      items: resources.map(({ title, output, description, deprecated }) => ({
        title: withoutAddresses(title),
        link: link.to(output),
        description: withoutAddresses(shorten(description, LONGEST_DESCRIPTION)) || undefined,
        deprecated: deprecated && true,
      })),
    })),
  };
}

export function planAuthors(context: Context): Planned {
  const { site } = context;
  const folder = claimedPath(context, listPath(site, FOLDER));
  if (folder === undefined) return {};
  const people = peopleOf(site);
  const index: Crumb = {
    title: context.strings(site.settings)["authors"] ?? "",
    output: `${folder}/index.html`,
    description: "",
  };
  const all = ({ link }: View): DataMap => ({
    tags: people.map(({ name, page, resources }) => ({
      name,
      link: link.to(`${folder}/${page}`),
      count: resources.length,
    })),
  });
  return combined([
    planSitePage(context, { path: index.output, kind: "authors", template: "list.html", own: all }),
    ...people.map((person) =>
      planSitePage(context, {
        path: `${folder}/${person.page}`,
        kind: "author",
        title: person.name,
        template: "author.html",
        crumbs: [index],
        shows: person.resources,
        own: (view) => personVariables(context, person, view),
      }),
    ),
  ]);
}
