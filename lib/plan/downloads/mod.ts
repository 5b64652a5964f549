// The zips that resource pages offer: a folder's own, and a script's kit.

import { describeSize, LIMITS } from "../../core/limits.ts";
import { foldPath, nameOf } from "../../core/paths.ts";
import { note, warning } from "../../core/problem.ts";
import { allResources } from "../../model/lookups.ts";
import type { Names } from "../../model/names.ts";
import type { Resource } from "../../model/types.ts";
import { type Context, freeNames } from "../context.ts";
import { combined, type Planned } from "../planned.ts";
import { licenseFilesOf, nameIn } from "../sources/resource-files.ts";
import { type Kit, planKits } from "./kits.ts";
import { memberOf, readmeIn } from "./needed.ts";

export { byteScriptsOf } from "./byte-scripts.ts";
export { missingFrom } from "./needed.ts";
export { shellOf, terminalLine } from "./terminal-line.ts";

export function isFolder({ multiFile, files }: Resource): boolean {
  return multiFile || files.length > 1;
}

function planZip(context: Context, resource: Resource, names: Names): Planned {
  if (resource.files.reduce((sum, file) => sum + file.roughSize, 0) > LIMITS.zipBytes) {
    const message = `the files pass the zip limit of ${describeSize(LIMITS.zipBytes)}, so none is offered; exclude the largest`;
    return { problems: [(resource.multiFile ? warning : note)("limit", resource.path, undefined, message)] };
  }
  const folder = resource.folder ?? resource.path;
  // A folder with a CodeInfo.txt is under no licence but its own.
  const inherited = (resource.multiFile ? [] : licenseFilesOf(context, [resource.main])).filter(
    ({ path }) =>
      !resource.files.some((file) => file.path === path || foldPath(nameIn(resource, file)) === foldPath(nameOf(path))),
  );
  const inFolder = (name: string): string => `${nameOf(folder)}/${name}`;
  const members = [
    ...resource.files.map((file) => ({ ...memberOf(file), name: inFolder(nameIn(resource, file)) })),
    ...[...inherited, ...readmeIn(context, folder)].map((file) => ({
      ...memberOf(file),
      name: inFolder(nameOf(file.path)),
    })),
  ];
  return { outputs: [{ kind: "zip", path: names.claim(`${folder}.zip`), source: resource.path, members }] };
}

/** `bike/bike.ino.zip` held a script with its includes before `bike/` became one card. That link still works. */
function atFormerAddress({ site }: Context, resource: Resource, zip: Planned | undefined, names: Names): Planned {
  if (!resource.wasSingleFile || !site.includes.get(resource.main.path)?.length) return {};
  return { outputs: (zip?.outputs ?? []).map((output) => ({ ...output, path: names.claim(`${resource.path}.zip`) })) };
}

/** `zips` holds output paths. */
type Downloads = Planned & { zips: Map<Resource, string | undefined>; kits: Map<Resource, Kit> };

/** All are planned together, so that no two get the same name. */
export function planDownloads(context: Context): Downloads {
  return context.shared(context.site, "downloads", () => {
    const names = freeNames(context);
    const folders = allResources(context.site).filter(isFolder);
    const zips = folders.map((resource) => planZip(context, resource, names));
    const { kits, problems } = planKits(context, names);
    const former = folders.map((resource, at) => {
      const kit = kits.get(resource);
      return atFormerAddress(context, resource, kit ? { outputs: [kit] } : zips[at], names);
    });
    return {
      ...combined([...zips, { outputs: [...kits.values()], problems }, ...former]),
      zips: new Map(folders.map((resource, at) => [resource, zips[at]?.outputs?.[0]?.path])),
      kits,
    };
  });
}
