// Breadcrumbs, sidebar and menu. A page knows only its ancestors, siblings and children,
// so that an edit touches few pages and a large site does not grow quadratically.

import { decodePath, extensionOf, isExternal, lineageOf, nameOf } from "../core/paths.ts";
import type { DataMap } from "../core/yaml.ts";
import type { Category, Page } from "../model/types.ts";
import type { Context, Crumb, Linker } from "./context.ts";
import { resolveReference } from "./link-targets.ts";
import { bulkFoldersOf, loneScriptOf } from "./plumbing.ts";
import type { Strings } from "./strings.ts";

const SIDEBAR_ROWS_PER_LEVEL = 60;
const MENU_PAGES = 3;

export function crumbOf({ title, output, description }: Crumb, link: Linker): DataMap {
  return { name: title, link: link.to(output), description };
}

function ancestorsOf({ site }: Context, category: Category): Category[] {
  return lineageOf(category.path).flatMap((path) => site.categories.get(path) ?? []);
}

/** From the root down to the category. */
export function breadcrumbsOf(context: Context, category: Category, link: Linker): DataMap[] {
  return context.shared(category, `breadcrumbs ${link.key}`, () =>
    ancestorsOf(context, category).map((each) => crumbOf(each, link)),
  );
}

/** `current` is the path of the page or category to mark. */
export function navigationOf(context: Context, category: Category, current: string, link: Linker): DataMap[] {
  const open = ancestorsOf(context, category);
  const bulk = context.shared(context.site, "bulk folders", () => bulkFoldersOf(context.site.root));
  const rowsIn = (parent: Category, depth: number): DataMap[] => {
    const next = open[depth + 1];
    const guides = context.shared(parent, "guides", () => parent.pages.filter((page) => !page.date));
    const folders = parent.children.filter((child) => child === next || !loneScriptOf(child));
    const items: (Page | Category)[] = parent === category ? [...guides, ...folders] : folders;
    const focus = items.findIndex((item) => item === next || item.path === current);
    const start = Math.max(0, Math.min(focus - SIDEBAR_ROWS_PER_LEVEL / 2, items.length - SIDEBAR_ROWS_PER_LEVEL));
    const rows = items.slice(start, start + SIDEBAR_ROWS_PER_LEVEL).flatMap((item) => [
      {
        name: item.title,
        link: link.to(item.output),
        depth,
        ...(item.path === current && { current: true }),
        ...(item === next && { open: true }),
      },
      ...("children" in item && (item === next || item === bulk[depth]) ? rowsIn(item, depth + 1) : []),
    ]);
    return items.length > SIDEBAR_ROWS_PER_LEVEL ? [...rows, { name: "…", link: link.to(parent.output), depth }] : rows;
  };
  return rowsIn(context.site.root, 0);
}

export function menuOf(context: Context, strings: Strings, link: Linker): DataMap[] {
  const { site, generated, targets } = context;

  if (site.settings.menu) {
    return site.settings.menu.map(({ name, link: text }) => {
      if (/^(?:https?|mailto):/i.test(text)) return { name, link: text };
      const found = isExternal(text) ? undefined : resolveReference(targets, "", { kind: "link", text });
      // A generated page may not be planned yet; the plan checks these links at its end.
      return {
        name,
        link:
          found?.found && found.output
            ? link.to(found.output) + found.suffix
            : link.to(decodePath(text).replace(/^\/+/, "")),
      };
    });
  }
  const guides = context.shared(site, "menu pages", () =>
    site.root.pages.filter(
      (page) => !page.date && !/^(?:licen[sc]e|copying|code.of.conduct|security)\./i.test(nameOf(page.path)),
    ),
  );
  return [
    ...(guides.length > MENU_PAGES ? [] : guides).map((page) => ({ name: page.title, link: link.to(page.output) })),
    ...(generated.archive ? [{ name: strings["archive"], link: link.to(generated.archive) }] : []),
    ...(generated.tags ? [{ name: strings["tags"], link: link.to(`${generated.tags}/index.html`) }] : []),
    ...[...context.claims.values()].flatMap(({ path, menu }) =>
      menu ? [{ name: strings[menu], link: link.to(extensionOf(path) ? path : `${path}/index.html`) }] : [],
    ),
  ];
}
