// The script that draws Mermaid blocks, for a page that has one.

import type { DataMap } from "../../core/yaml.ts";
import type { Linker } from "../context.ts";
import type { Planned } from "../planned.ts";
import { bundleOf, type Slot, slotNamed } from "../types.ts";

const SCRIPT = bundleOf("diagrams.js", [
  { library: "@mermaid-js/tiny", files: ["mermaid.tiny.js"] },
  { own: "diagrams/draw.js" },
]);

type DiagramPart = Planned & { slots: Record<string, Slot>; variables(link: Linker): DataMap };

export function diagramPart(kind: string): DiagramPart {
  if (kind === "single")
    return {
      slots: { diagrams: { kind: "bundle", bundle: SCRIPT } },
      variables: () => ({ diagramScript: { inline: slotNamed("diagrams") } }),
    };
  return { assets: [SCRIPT], slots: {}, variables: (link) => ({ diagramScript: { link: link.to(SCRIPT.path) } }) };
}
