// Renders the Liquid templates in `_templates`, which give whole files such as an index.

import { createHash } from "node:crypto";
import { lazily, memoize } from "../../../core/collections.ts";
import { decodeText } from "../../../core/decode.ts";
import { extensionOf } from "../../../core/paths.ts";
import { error } from "../../../core/problem.ts";
import { unsealed } from "../../../core/sealed.ts";
import { asEntity, escapeHtml, suggest } from "../../../core/text.ts";
import { type Data, parseYaml } from "../../../core/yaml.ts";
import type { Resource, Site } from "../../../model/types.ts";
import { fileTextOf } from "../../../parse/entry.ts";
import { templatesAt } from "../../../plan/find-template.ts";
import type { SiteInput } from "../../../plan/mod.ts";
import { escapingOf } from "../../../plan/plan-page.ts";
import { chunksOf, fileIn } from "../../../read/disk.ts";
import { timeLimitOf } from "../../../read/time-limit.ts";
import type { FileRenderer } from "../../feature.ts";
import type { RenderedPart } from "../place-values.ts";
import { type Includer, liquidRenderer } from "./render.ts";
import { valuesOf } from "../values.ts";

function sha256Of(file: string): string {
  const hash = createHash("sha256");
  for (const chunk of chunksOf(file)) hash.update(chunk);
  return hash.digest("hex");
}

/** A resource's values that only a file's template can read. Each is computed on first use. */
function contentsOf({ main }: Resource, source: string): Record<string, () => string | number> {
  return {
    sha256: () => sha256Of(fileIn(source, main.path)),
    size: () => unsealed(main.contents).size,
    source: () => (main.code.binary ? "" : unsealed(fileTextOf(main))),
  };
}

/** The data in the file that is replaced. A broken file stops the run, since going on would lose its values. */
function previousData(previous: Buffer | undefined, path: string): Data {
  const parsed = parseYaml(previous ? decodeText(previous) : "");
  if ("data" in parsed) return parsed.data ?? null;
  throw new Error(`"previous" cannot be read from ${path}:${parsed.line}: ${parsed.fault}`);
}

/**
 * Values are escaped in HTML and XML. Other formats can quote a value in several ways, so there the template picks a
 * filter.
 */
function joined(parts: RenderedPart[], path: string): string {
  if (!["html", "xml"].includes(escapingOf(path))) return parts.map(({ text }) => text).join("");
  const escaped = (text: string): string =>
    escapeHtml(text.replace(/(?![\t\n\r])\p{Cc}/gu, "\ufffd")).replace(/["']/g, asEntity);
  return parts.map(({ text, isValue }) => (isValue ? escaped(text) : text)).join("");
}

export function fileRenderer(site: Site, input: SiteInput, source: string): FileRenderer {
  const render = liquidRenderer();
  const limit = timeLimitOf(site.settings.timeout);
  const values = valuesOf(site, input, (resource) => contentsOf(resource, source));
  const templatesFor = memoize((folder: string) => templatesAt(input.theme, folder));
  return ({ template, path, category, resources, previous }) => {
    const templates = templatesFor(category.path);
    const advice = (name: string): string => suggest(name, [...templates.keys()], "add it to _templates");
    const file = templates.get(template);
    if (!file)
      return {
        problems: [error("template", path, undefined, `there is no template "${template}"; ${advice(template)}`)],
      };
    const include: Includer = (name) => {
      const found = templates.get(extensionOf(name) === "liquid" ? name : `${name}.liquid`);
      if (!found) throw new Error(`there is no template "${name}" to include; ${advice(`${name}.liquid`)}`);
      return { ...found, line: 1 };
    };
    const surroundings = { ...values.ofFile(path, category, resources), include };
    Object.defineProperty(surroundings.scope, "previous", { get: lazily(() => previousData(previous, path)) });
    const { pieces, problems } = limit(file.path, "Liquid", () => render({ ...file, line: 1 }, surroundings));
    return { problems, ...(pieces && { text: joined(pieces, path) }) };
  };
}
