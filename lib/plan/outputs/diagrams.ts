// The script that draws Mermaid blocks, for a page that has one.

import { OWN_FOLDER } from "../../core/names.ts";
import type { DataMap } from "../../core/yaml.ts";
import type { Context, Linker } from "../context.ts";
import { inlinedAsset, useAssets } from "../feature-assets.ts";
import { type Slot, slotNamed } from "../types.ts";

type DiagramPart = { slots: Record<string, Slot>; variables(link: Linker): DataMap };

export function diagramPart(context: Context, kind: string): DiagramPart {
  if (kind === "single") {
    const slots = { diagrams: inlinedAsset(context, "diagrams.js") };
    return { slots, variables: () => ({ diagramScript: { inline: slotNamed("diagrams") } }) };
  }
  useAssets(context, "diagrams.js");
  return { slots: {}, variables: (link) => ({ diagramScript: { link: link.to(`${OWN_FOLDER}/diagrams.js`) } }) };
}
