// What planners work with: the site and its theme, the description of a page, and the hooks of features.

import { OWN_FOLDER } from "../core/names.ts";
import { encodePath, folderOf, relativeLink } from "../core/paths.ts";
import type { PartlySealed, Sealed } from "../core/sealed.ts";
import type { DataMap } from "../core/yaml.ts";
import type { Past } from "../model/commits.ts";
import { type Names, namesBeside } from "../model/names.ts";
import type { Category, History, Item, Page, Resource, Site } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import type { ParseHooks } from "../parse/hooks.ts";
import type { Document } from "../parse/prose/document.ts";
import type { Settings } from "../settings/schema.ts";
import type { TextPart } from "./cards/linked-text.ts";
import type { Checkout } from "./forge-links.ts";
import type { Targets } from "./link-targets.ts";
import type { Planned } from "./planned.ts";
import type { Strings } from "./strings.ts";
import type { Slot, Theme, Writer } from "./types.ts";

/** What the plan needs besides the model. */
export type Surroundings = Checkout & {
  theme: Theme;
  /** All entries, including those of pages, which `site.files` lacks. */
  entries: Entry[];
  history: History;
  past?: Past | undefined;
  /** The texts of those `outputs` that a feature has rendered already, by path. */
  renderedOutputs?: Map<string, Sealed<string>> | undefined;
  features: (ParseHooks & PlanHooks)[];
};

export type Context = Readonly<
  Surroundings & {
    site: Site;
    targets: Targets;
    /** The user's files and the names claimed below. For further names, see `freeNames`. */
    names: Pick<Names, "isTaken">;
    /** The site's address with a final `/`. */
    url: string | undefined;
    generated: {
      search: string;
      siteMap: string;
      archive: string | undefined;
      tags: string | undefined;
    };
    /** The names that features claimed, by the path that they asked for. */
    claims: Map<string, Claim>;
    /** By category. */
    feeds: Map<string, { atom: string; rss: string }>;
    strings(settings: Settings): Strings;
    /** Caches a value by owner and key, so that pages share one object. That saves memory and hashing. */
    shared<Value>(owner: object, key: string, compute: () => Value): Value;
  }
>;

/** Turns an output path into a link. */
export type Linker = { key: string; to(path: string): string };

/** What rendering depends on: the folder that links are relative to, and the language. */
export type View = { link: Linker; strings: Strings };

export type Crumb = Pick<Item, "title" | "output" | "description">;

/** What `planPage` makes a page from. */
export type PageSpec = {
  path: string;
  kind: string;
  title: string;
  description?: string;
  template: string;
  category: Category;
  /** The source file or folder it stands for; by default its category. */
  source?: string;
  /** Whose `_templates` apply; by default its category's. */
  folder?: string;
  /** What the sidebar marks; by default its category. */
  current?: string;
  settings?: Settings;
  document?: Document | undefined;
  /** Set for a resource's own page. */
  resource?: Resource;
  /**
   * The only resources whose description, fields or version the page shows. A rebuild then skips it when another
   * resource's header changes. Omit this if in doubt.
   */
  shows?: Resource[] | undefined;
  /** Its text includes other files, so it is sanitised even if its own file is trusted. */
  takesInFiles?: boolean;
  noindex?: boolean;
  /** The output path of its picture for link previews, if its document names none. */
  image?: string;
  /** The breadcrumbs that follow its category's. */
  crumbs?: Crumb[];
  /** By default pandoc's HTML5 writer. */
  writer?: Writer;
  slots?: Record<string, Slot>;
  own?(view: View): DataMap;
  /** Further variables, derived from the contents of files. */
  fromContents?: Sealed<(view: View) => PartlySealed>;
};

/** A card's variables. Those that features change have their types. */
export type Card = DataMap & { credit: TextPart[] | undefined; fields: DataMap[]; moreFields: DataMap[] };

/** The link to a picture for a category's tile, and a count such as "12 pictures". */
export type Tile = { cover: string; count: string };

/** A file or folder in the output. With `menu`, the site's menu links to it, by the interface string of that name. */
export type Claim = { path: string; menu?: string };

/** A `link` follows the page's address in a result. In that of the page's own text, `{text}` stands for the match. */
export type SearchAddition = { link?: string; texts?: { text: string; link: string }[] };

/** How a feature takes part in the plan. */
export type PlanHooks = {
  /** Names to reserve before any page is planned. `claimedPath` then gives the name that each one got. */
  claims?(site: Site): Claim[];
  /** Names that no generated file may take. */
  reserved?(site: Site): string[];
  /** The suffix, such as `.liquid`, of the `outputs` templates that the feature renders. The output's name omits it. */
  templateSuffix?: string;
  /** Outputs of its own. HTML pages among them go into sitemap.xml. */
  site?(context: Context): Planned;
  /**
   * Outputs with the lowest priority, such as redirects. `claim` takes a path if it is still free, and says whether it
   * was.
   */
  fallbacks?(context: Context, claim: (path: string) => boolean): Planned;
  /** Wraps the planning of every page. Call `plan` with the spec, changed or not, and add to what it returns. */
  page?(context: Context, spec: PageSpec, plan: (spec: PageSpec) => Planned): Planned;
  /** The files of a resource that the feature's `page` hook shows, so that they get no listing. */
  shownFiles?(resource: Resource): Entry[];
  /** Variables that are added to a resource's card, or replace some of it. */
  card?(context: Context, resource: Resource, view: View, card: Card): DataMap | undefined;
  /** Adds to what the search knows of a page or category. */
  search?(context: Context, item: Page | Category): SearchAddition | undefined;
  /** Adds to the tile that stands for a category on its parent's page. */
  tile?(context: Context, category: Category, view: View): Tile | undefined;
};

export function linkerFrom(page: string): Linker {
  const folder = folderOf(page);
  return { key: folder, to: (path) => relativeLink(folder, path) };
}

export function linkerBelow(base: string): Linker {
  return { key: `\0${base}`, to: (path) => base + encodePath(path) };
}

/** A set of names from which one planner claims its outputs. Other planners do not see these claims. */
export function freeNames({ names }: Context): Names {
  return namesBeside([], names);
}

/** The path that a claim got: `name-2` if the user has taken `name`. Undefined if no feature claimed it. */
export function claimedPath({ claims }: Context, wanted: string): string | undefined {
  return claims.get(wanted)?.path;
}

/** In place, the user's folders get nothing but their index, so list pages go into our own. */
export function listPath(site: Site, wanted: string): string {
  return site.inPlace ? `${OWN_FOLDER}/lists/${wanted}` : wanted;
}
