// The styles and scripts that only slides, galleries and diagrams need. Nothing is read until a page asks.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { memoize } from "../core/collections.ts";
import type { FeatureAsset } from "../plan/types.ts";
import { dependencyFolder, readOwnFile } from "./package.ts";

/** Its files from `dist`, under the notice that its licence asks for. */
function library(name: string, ...files: string[]): string {
  const read = (path: string): string => readFileSync(join(dependencyFolder(name), path), "utf8");
  return [`/*! ${name}\n${read("LICENSE")}*/`, ...files.map((file) => read(`dist/${file}`))].join("\n");
}

const own = (path: string): string => readOwnFile("assets/site", path);

const PARTS: Record<FeatureAsset, () => string[]> = {
  "slides.css": () => [
    library("reveal.js", "reveal.css"),
    ...["styles/variables.css", "styles/highlight.css", "slides/slides.css"].map(own),
  ],
  "slides.js": () => [library("reveal.js", "reveal.js", "plugin/notes.js"), own("slides/start.js")],
  "diagrams.js": () => [library("@mermaid-js/tiny", "mermaid.tiny.js"), own("diagrams/draw.js")],
  // The page links it after the user's styles, and the layer lets those win.
  "gallery.css": () => ["@layer gallery {", library("photoswipe", "photoswipe.css"), own("gallery/gallery.css"), "}"],
  "gallery.js": () => [library("photoswipe", "umd/photoswipe.umd.min.js"), own("gallery/viewer.js")],
};

export const readFeatureAsset = memoize((name: FeatureAsset): string => PARTS[name]().join("\n"));
