// Our stylesheet and scripts, and the copies of the user's own.

import { distinct } from "../../core/collections.ts";
import { OWN_FOLDER } from "../../core/names.ts";
import { sealed } from "../../core/sealed.ts";
import { placeOf } from "../attachments.ts";
import type { Context } from "../context.ts";
import type { Planned } from "../planned.ts";
import { type Output, plannedText } from "../types.ts";

export function planAssets(context: Context): Planned {
  const { site, theme } = context;
  const everySettings = distinct(
    [
      ...site.categories.values(),
      ...site.pages,
      ...site.resources,
      ...site.unlisted.categories,
      ...site.unlisted.resources,
      site,
    ].map((item) => item.settings),
  );
  const linked = distinct(
    [site.settings.logo ?? [], everySettings.flatMap(({ css, js, inline }) => (inline ? [] : [...css, ...js]))].flat(),
  );
  const outputs = [
    ...Object.entries(theme.assets).map(([name, text]) => plannedText(`${OWN_FOLDER}/${name}`, () => text)),
    ...linked.flatMap((source): Output[] => {
      const hash = theme.attachments.get(source)?.hash;
      const path = placeOf(context, source);
      return hash === undefined || path === source || context.targets.moved.has(source)
        ? []
        : [{ kind: "copy", path, source, contents: sealed(source, hash) }];
    }),
  ];
  return { outputs };
}
