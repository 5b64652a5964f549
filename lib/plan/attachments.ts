// The user's stylesheets, scripts and logo: where they lie in the site, and how a page takes them.

import { OWN_FOLDER } from "../core/names.ts";
import { isWebUrl } from "../core/paths.ts";
import type { DataMap } from "../core/yaml.ts";
import type { Settings } from "../settings/schema.ts";
import type { Context, Linker } from "./context.ts";
import { publishedAt } from "./link-targets.ts";
import { type Slot, slotNamed } from "./types.ts";

/** A file that is not published by itself, such as `_theme/extra.css`, gets a copy in our folder. */
export function placeOf({ site, shared, targets }: Context, path: string): string {
  const published = shared(site, "published", () => new Set(site.files.map((file) => file.path)));
  return published.has(path) ? publishedAt(targets, path) : `${OWN_FOLDER}/own/${path.replace(/(?<=^|\/)_/g, "-")}`;
}

export function attachmentLink(context: Context, path: string, link: Linker): string {
  return isWebUrl(path) ? path : link.to(placeOf(context, path));
}

/** The user's HTML, and their styles and scripts where they are to be inside the page. */
export function assetSlots({ theme, shared }: Context, settings: Settings): Record<string, Slot> {
  return shared(settings, "asset slots", () => {
    const inlined = (paths: string[]): string =>
      (settings.inline ? paths.flatMap((path) => theme.attachments.get(path)?.text ?? []) : [])
        .join("\n")
        // Keeps `</script` from ending the element early. Inside a string, `<\/` means the same.
        .replace(/<\/(script|style)/gi, "<\\/$1");
    const { css, js, head, foot } = settings;
    const given = Object.entries({ inlineCss: inlined(css), inlineJs: inlined(js), head, foot });
    return Object.fromEntries(given.flatMap(([name, html]) => (html ? [[name, { kind: "verbatim", html }]] : [])));
  });
}

export function assetVariables(context: Context, settings: Settings, link: Linker): DataMap {
  const linked = (paths: string[]): string[] =>
    paths.filter((path) => !settings.inline || isWebUrl(path)).map((path) => attachmentLink(context, path, link));
  return {
    assets: link.to(`${OWN_FOLDER}/`),
    stylesheets: linked(settings.css),
    scripts: linked(settings.js),
    ...Object.fromEntries(Object.keys(assetSlots(context, settings)).map((name) => [name, slotNamed(name)])),
  };
}
