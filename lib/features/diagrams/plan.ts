// The script that draws Mermaid blocks, for a page that has one.

import type { Context, PageSpec } from "../../plan/context.ts";
import { combined, type Planned } from "../../plan/planned.ts";
import { bundleOf, slotNamed } from "../../plan/types.ts";

const SCRIPT = bundleOf("diagrams.js", [
  { library: "@mermaid-js/tiny", files: ["mermaid.tiny.js"] },
  { own: "diagrams/draw.js" },
]);

export function planDiagrams(_context: Context, spec: PageSpec, plan: (spec: PageSpec) => Planned): Planned {
  if (!spec.document?.found?.["diagrams"]) return plan(spec);
  const standsAlone = spec.kind === "single";
  const page = plan({
    ...spec,
    slots: { ...spec.slots, ...(standsAlone && { diagrams: { kind: "bundle", bundle: SCRIPT } }) },
    own: (view) => ({
      ...spec.own?.(view),
      diagramScript: standsAlone ? { inline: slotNamed("diagrams") } : { link: view.link.to(SCRIPT.path) },
    }),
  });
  return combined([page, { assets: standsAlone ? [] : [SCRIPT] }]);
}
