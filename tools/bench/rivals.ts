// Hugo, Eleventy and a bare pandoc loop over the same articles, each with the plainest layout.

import { cpSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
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

export function hugo(folder: string, articles: string): Run {
  cpSync(articles, join(folder, "content"), { recursive: true });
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
  cpSync(articles, folder, { recursive: true });
  write(join(folder, "_data/layout.json"), '"page.liquid"');
  write(
    join(folder, "_includes/page.liquid"),
    "<!DOCTYPE html><title>{{ title }}</title><h1>{{ title }}</h1>{{ content }}",
  );
  return cold(join(folder, "_site"), () =>
    timed(process.execPath, [join(PACKAGE_ROOT, "node_modules/@11ty/eleventy/cmd.cjs"), "--quiet"], folder),
  );
}

const LOOP = `function Pandoc(list)
  for name in io.lines(PANDOC_STATE.input_files[1] .. ".list") do
    local file = io.open(name)
    pandoc.write(pandoc.read(file:read("a"), "gfm"), "html5")
    file:close()
  end
end`;

/** One process to a core that reads and converts, and does nothing else. */
export function barePandoc(folder: string, articles: string): Run {
  const files = readdirSync(articles, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".md"));
  const lanes = Array.from({ length: availableParallelism() }, (_, lane) => `${lane}.md`);
  write(join(folder, "loop.lua"), LOOP);
  for (const [lane, name] of lanes.entries()) {
    write(join(folder, name), "");
    write(
      join(folder, `${name}.list`),
      files
        .filter((_, at) => at % lanes.length === lane)
        .map((file) => join(articles, file))
        .join("\n"),
    );
  }
  return async () => {
    const samples = await Promise.all(lanes.map((name) => timed("pandoc", ["--lua-filter=loop.lua", name], folder)));
    return {
      seconds: Math.max(...samples.map((each) => each.seconds)),
      megabytes: samples.reduce((sum, each) => sum + each.megabytes, 0),
    };
  };
}
