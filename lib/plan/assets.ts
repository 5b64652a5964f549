// Our stylesheet and scripts, and the user's own.

import { distinct } from "../core/collections.ts";
import { OWN_FOLDER } from "../core/names.ts";
import { isWebUrl } from "../core/paths.ts";
import type { DataMap } from "../core/yaml.ts";
import type { Settings } from "../settings/schema.ts";
import type { Context, Linker } from "./context.ts";
import { type Output, type Slot, slotNamed } from "./types.ts";

/** A file that is not published by itself, such as `_theme/extra.css`, gets a copy in our folder. */
function placeOf({ site, shared }: Context, path: string): string {
  const published = shared(site, "published", () => new Set(site.files.map((file) => file.path)));
  return published.has(path) ? path : `${OWN_FOLDER}/own/${path.replace(/(?<=^|\/)_/g, "-")}`;
}

export function attachmentLink(context: Context, path: string, link: Linker): string {
  return isWebUrl(path) ? path : link.to(placeOf(context, path));
}

/** Ends no `<script>` or `<style>` early, and means the same inside a string. */
export function inlineSlot(texts: string[]): Slot {
  return { kind: "verbatim", html: texts.join("\n").replace(/<\/(script|style)/gi, "<\\/$1") };
}

export function assetVariables(
  context: Context,
  settings: Settings,
  link: Linker,
): { variables: DataMap; slots: Record<string, Slot> } {
  const linked = (paths: string[]): string[] =>
    paths.filter((path) => !settings.inline || isWebUrl(path)).map((path) => attachmentLink(context, path, link));
  const inlined = (paths: string[]): Slot | undefined => {
    const texts = settings.inline ? paths.flatMap((path) => context.theme.attachments.get(path)?.text ?? []) : [];
    return texts.length > 0 ? inlineSlot(texts) : undefined;
  };
  const verbatim = (html: string | undefined): Slot | undefined => (html ? { kind: "verbatim", html } : undefined);
  const candidates = {
    inlineCss: inlined(settings.css),
    inlineJs: inlined(settings.js),
    head: verbatim(settings.head),
    foot: verbatim(settings.foot),
  };
  const slots = Object.entries(candidates).flatMap(([name, slot]) => (slot ? [[name, slot] as const] : []));
  return {
    variables: {
      assets: link.to(`${OWN_FOLDER}/`),
      stylesheets: linked(settings.css),
      scripts: linked(settings.js),
      ...Object.fromEntries(slots.map(([name]) => [name, slotNamed(name)])),
    },
    slots: Object.fromEntries(slots),
  };
}

export function planAssets(context: Context): Output[] {
  const { site, theme } = context;
  const everySettings = distinct(
    [...site.categories.values(), ...site.pages, ...site.resources, site].map((item) => item.settings),
  );
  const linked = distinct(
    [site.settings.logo ?? [], everySettings.flatMap(({ css, js, inline }) => (inline ? [] : [...css, ...js]))].flat(),
  );
  return [
    ...Object.entries(theme.assets).map(([name, text]): Output => ({
      kind: "text",
      path: `${OWN_FOLDER}/${name}`,
      source: "",
      text,
    })),
    ...linked.flatMap((source): Output[] => {
      const hash = theme.attachments.get(source)?.hash;
      const path = placeOf(context, source);
      return hash === undefined || path === source ? [] : [{ kind: "copy", path, source, hash }];
    }),
  ];
}
