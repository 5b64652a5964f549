// Renders the `outputs` whose templates are Liquid. Like pages with `expand`, every build does so anew.

import { sealedText } from "../../../core/sealed.ts";
import { modelOf } from "../../../model/site.ts";
import type { SiteInput } from "../../../plan/mod.ts";
import { outputRequests } from "../../../plan/outputs/custom-outputs.ts";
import type { Prepared, SourceTree } from "../../feature.ts";

export const TEMPLATE_SUFFIX = ".liquid";

const isLiquid = ({ template }: { template: string }): boolean => template.endsWith(TEMPLATE_SUFFIX);

export async function withOutputs(input: SiteInput, { source }: SourceTree): Promise<Prepared> {
  const { cascade, entries } = input;
  const layers = [cascade.site, ...cascade.folders.values(), ...entries.map(({ document }) => document?.layer)];
  if (!layers.some((layer) => layer?.outputs?.some(isLiquid))) return { input, problems: [] };
  const { site } = modelOf(input);
  const render = (await import("./templates.ts")).fileRenderer(site, input, source);
  const results = outputRequests(site, input.features)
    .filter(isLiquid)
    .flatMap(({ path, ...request }) => (path === undefined ? [] : [{ path, ...render({ ...request, path }) }]));
  return {
    input: { ...input, renderedOutputs: new Map(results.map(({ path, text = "" }) => [path, sealedText(text)])) },
    problems: results.flatMap(({ problems }) => problems),
  };
}
