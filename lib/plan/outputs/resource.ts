// A resource's own page with its sources.

import { describeSize } from "../../core/limits.ts";
import { extensionOf, folderOf, lineageOf, nameOf } from "../../core/paths.ts";
import { derived, type PartlySealed, type Sealed, together } from "../../core/sealed.ts";
import { compareText, sortKey } from "../../core/text.ts";
import type { DataMap } from "../../core/yaml.ts";
import { categoryAt } from "../../model/lookups.ts";
import type { Category, Resource } from "../../model/types.ts";
import type { Entry } from "../../parse/entry.ts";
import { linePrefix, listingAnchor } from "../anchors.ts";
import { codeManualOf } from "../cards/call-manual.ts";
import { cardOf } from "../cards/card.ts";
import { cardPictures } from "../cards/card-picture.ts";
import type { Context, Linker } from "../context.ts";
import { repositoryLinks } from "../forge-links.ts";
import { combined, type Planned } from "../planned.ts";
import { includeLinks } from "../sources/include-links.ts";
import { publishedAt } from "../link-targets.ts";
import type { ManualSection } from "../cards/manual.ts";
import { planPage } from "../plan-page.ts";
import { nameIn } from "../sources/resource-files.ts";
import { roomForListings, sourceMarkup } from "../sources/source-slots.ts";
import type { Source } from "../sources/types.ts";
import { countText } from "../strings.ts";
import { type Slot, slotNamed } from "../types.ts";
import { byteScriptsOf, isFolder, missingFrom, planDownloads, shellOf, terminalLine } from "../downloads/mod.ts";

const IMAGES = ["png", "jpg", "jpeg", "gif", "webp", "svg", "avif", "bmp"];

type Listing = { file: Entry; name: string; anchor: string; byteScript?: string | undefined };

type SizeOf = (file: Entry) => number;
type ManualOf = (file: Entry) => Sealed<ManualSection[]> | undefined;

function listingsOf(resource: Resource, shown: Entry[]): Listing[] {
  const sources = resource.files.filter((file) => file.code && !(resource.multiFile && file === resource.main));
  return sources
    .filter((file) => !shown.includes(file))
    .map((file) => ({ file, name: nameIn(resource, file), anchor: listingAnchor(resource, file) }));
}

function listingVariables(listings: Listing[], sizeOf: SizeOf, link: Linker, manualOf: ManualOf): PartlySealed[] {
  const hasRoom = roomForListings();
  return listings.map(({ file, name, anchor, byteScript }, at) => {
    const size = sizeOf(file);
    const shown = !file.code?.binary && hasRoom(size);
    return {
      name,
      anchor,
      link: link.to(file.path),
      size: describeSize(size),
      fromDisk: byteScript ? { bytes: link.to(byteScript) } : { form: file.textForm, size },
      code: shown ? slotNamed(`listing${at}`) : undefined,
      symbols: shown ? slotNamed(`symbols${at}`) : undefined,
      manual: shown ? manualOf(file) : undefined,
    };
  });
}

/** One row for each folder and file, a folder's own files first. */
function fileTree(resource: Resource, listings: Listing[], sizeOf: SizeOf, link: Linker): DataMap[] {
  const anchors = new Map(listings.map(({ file, anchor }) => [file, anchor]));
  const place = (file: Entry): string =>
    sortKey(`${folderOf(file.path).replaceAll("/", "\x01")}\0${nameOf(file.path)}`);
  const opened = new Set([""]);
  return resource.files
    .toSorted((a, b) => compareText(place(a), place(b)))
    .flatMap((file) => {
      const folders = lineageOf(folderOf(nameIn(resource, file)));
      const rows = folders.flatMap((folder, depth) =>
        opened.has(folder) ? [] : [{ name: nameOf(folder), depth: depth - 1 }],
      );
      for (const folder of folders) opened.add(folder);
      const target = anchors.has(file) ? `#${anchors.get(file)}` : link.to(file.path);
      return [
        ...rows,
        { name: nameOf(file.path), depth: folders.length - 1, link: target, size: describeSize(sizeOf(file)) },
      ];
    });
}

function imagesOf(context: Context, resource: Resource): Entry[] {
  // A script with a README needs no separate pictures, since the README shows them.
  if (!resource.multiFile && resource.readme) return [];
  if (resource.folder !== undefined) return resource.files.filter((file) => IMAGES.includes(extensionOf(file.path)));
  const picture = cardPictures(context).get(resource);
  return picture && !picture.isIcon ? [picture.entry] : [];
}

/** A requirement from outside the archive links to the search, filtered by that requirement. */
function dependencyVariables({ generated }: Context, { requires }: Resource, link: Linker): DataMap {
  return {
    uses: requires.flatMap(({ name, resource }) => (resource ? { name, link: link.to(resource.output) } : [])),
    needs: requires.flatMap(({ name, resource }) =>
      resource ? [] : { name, link: `${link.to(generated.search)}?requires=${encodeURIComponent(name)}` },
    ),
  };
}

function sourceSlots(
  context: Context,
  resource: Resource,
  category: Category,
  listings: Listing[],
): Record<string, Slot> {
  const markup = sourceMarkup(context, category);
  const slots: Record<string, Slot> = {};
  const sourceOf = (file: Entry): Source => ({
    path: file.path,
    contents: file.contents,
    idPrefix: linePrefix(resource, file),
    markup,
  });
  for (const [at, { file }] of listings.entries()) {
    const includes = includeLinks(context, resource, file);
    slots[`listing${at}`] = { kind: "listing", ...sourceOf(file), language: file.code?.highlight ?? "", includes };
    slots[`symbols${at}`] = { kind: "symbols", ...sourceOf(file), language: file.code?.language ?? "" };
  }
  return slots;
}

export function planResource(context: Context, resource: Resource): Planned {
  const category = categoryAt(context.site, resource.category);
  const shown = context.features.flatMap((feature) => feature.shownFiles?.(resource) ?? []);
  const sources = listingsOf(resource, shown);
  const byteScripts = byteScriptsOf(
    sources.map(({ file }) => file),
    shown,
  );
  const listings = sources.map((listing) => ({ ...listing, byteScript: byteScripts.get(listing.file)?.path }));
  const mainScript = byteScripts.get(resource.main)?.path;
  const { zips, kits } = planDownloads(context);
  const [zip, kit] = [zips.get(resource), kits.get(resource)];
  const taken = kit?.path ?? zip ?? (resource.multiFile ? undefined : resource.path);
  const planned = planPage(context, {
    path: resource.output,
    kind: "resource",
    title: resource.title,
    description: resource.description,
    template: "resource.html",
    category,
    source: resource.path,
    folder: folderOf(resource.path),
    settings: resource.readme
      ? context.site.cascade.at(folderOf(resource.readme.path), resource.readme.layer)
      : resource.settings,
    document: resource.readme,
    resource,
    shows: [resource],
    crumbs: [resource],
    fromContents: derived(together(resource.files.map((file) => file.contents)), (contents) => ({ link, strings }) => {
      const sizes = new Map(resource.files.map((file, at) => [file, contents[at]?.size]));
      const sizeOf: SizeOf = (file) => sizes.get(file) ?? 0;
      const manualOf: ManualOf = (file) => (file === resource.main ? codeManualOf(resource, strings) : undefined);
      return {
        files: isFolder(resource) ? fileTree(resource, listings, sizeOf, link) : undefined,
        listings: listingVariables(listings, sizeOf, link, manualOf),
      };
    }),
    slots: sourceSlots(context, resource, category, listings),
    own: (view) => {
      const { link } = view;
      return {
        card: Object.assign(cardOf(context, resource, view, "page"), {
          kit: kit && { link: link.to(kit.path), fileCount: countText(view.strings, "file", kit.members.length) },
          bytes: mainScript && link.to(mainScript),
          terminal: context.url && taken && terminalLine(context.url, taken, shellOf(resource)),
          missing: missingFrom(context, resource),
          ...dependencyVariables(context, resource, link),
        }),
        requires: resource.requires.map((each) => ({
          name: each.name,
          link: each.resource && link.to(each.resource.output),
        })),
        usedBy: resource.usedBy.map((other) => ({ name: other.title, link: link.to(other.output) })),
        repository: repositoryLinks(context, resource.path, resource.main.path),
        download: zip && link.to(zip),
        images: imagesOf(context, resource).map((file) => ({
          name: nameIn(resource, file),
          link: link.to(publishedAt(context.targets, file.path)),
        })),
      };
    },
  });
  return combined([planned, { assets: [...byteScripts.values()] }]);
}
