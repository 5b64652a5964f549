// Hugo and Eleventy, each with the plainest layout, and Doxygen with its source browser.

import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../lib/read/package.ts";
import { write } from "./input.ts";
import { type Run, timed } from "./measure.ts";

/** A run that starts with no output. */
export function cold(out: string, run: Run): Run {
  return () => {
    rmSync(out, { recursive: true, force: true });
    return run();
  };
}

/** Real pages name layouts that only their own site has. */
function copyWithoutLayouts(articles: string, folder: string): void {
  cpSync(articles, folder, { recursive: true });
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const file = join(folder, name);
    if (name.endsWith(".md")) write(file, readFileSync(file, "utf8").replace(/^layout:.*\n/m, ""));
  }
}

export function hugo(folder: string, articles: string): Run {
  copyWithoutLayouts(articles, join(folder, "content"));
  write(join(folder, "config.toml"), 'baseURL = "/"\n');
  write(
    join(folder, "layouts/_default/single.html"),
    "<!DOCTYPE html><title>{{ .Title }}</title><h1>{{ .Title }}</h1>{{ .Content }}",
  );
  write(
    join(folder, "layouts/_default/list.html"),
    '<!DOCTYPE html>{{ range .Pages }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}',
  );
  return cold(join(folder, "public"), () => timed("hugo", ["--quiet"], folder));
}

export function eleventy(folder: string, articles: string): Run {
  copyWithoutLayouts(articles, folder);
  // Real pages hold braces that are no Liquid.
  write(join(folder, "eleventy.config.mjs"), "export const config = { markdownTemplateEngine: false };");
  write(join(folder, "_data/layout.json"), '"page.liquid"');
  write(
    join(folder, "_includes/page.liquid"),
    "<!DOCTYPE html><title>{{ title }}</title><h1>{{ title }}</h1>{{ content }}",
  );
  return cold(join(folder, "_site"), () =>
    timed(process.execPath, [join(PACKAGE_ROOT, "node_modules/@11ty/eleventy/cmd.cjs"), "--quiet"], folder),
  );
}

export function doxygen(folder: string, source: string): Run {
  const settings = {
    INPUT: JSON.stringify(source),
    ...{ RECURSIVE: "YES", EXTRACT_ALL: "YES", SOURCE_BROWSER: "YES", QUIET: "YES" },
    ...{ GENERATE_LATEX: "NO", HAVE_DOT: "NO", WARNINGS: "NO" },
  };
  write(
    join(folder, "Doxyfile"),
    Object.entries(settings)
      .map((pair) => pair.join(" = "))
      .join("\n"),
  );
  return cold(join(folder, "html"), () => timed("doxygen", [], folder));
}
