// `cleanUrls: true` suits hosts that redirect `a.html` to `a` and `a/index.html` to `a` or `a/`.

import { nameOf } from "../../core/paths.ts";
import type { Feature } from "../feature.ts";
import { withCleanLinks } from "./finish.ts";
import { moveShadowedPages, shadowedNames } from "./model.ts";

export const cleanUrls: Feature = {
  name: "clean URLs",
  placePages: moveShadowedPages,
  reserved: shadowedNames,
  page({ site, url }, spec, plan) {
    if (!site.settings.cleanUrls) return plan(spec);
    const folderAddress = nameOf(spec.path) === "index.html" || undefined;
    const planned = plan({ ...spec, own: (view) => ({ ...spec.own?.(view), folderAddress }) });
    const outputs = planned.outputs?.map((output) =>
      output.kind === "page" ? { ...output, cleanUrls: { url } } : output,
    );
    return { ...planned, outputs: outputs ?? [] };
  },
  finishFile: withCleanLinks,
};
