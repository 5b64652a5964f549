import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const programOnPath = (...names) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((file) => existsSync(file));

// The headless shell is Chromium without its windows and toolbars, which cost more than our pages do.
export const CHROMIUM =
  process.env.CHROMIUM ??
  programOnPath("chromium-headless-shell") ??
  programOnPath("chromium", "chromium-browser", "google-chrome");

const FLAGS = ["--disable-background-networking", "--disable-gpu", "--disable-software-rasterizer"];

export const launch = () => chromium.launch({ executablePath: CHROMIUM, args: FLAGS });

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** The open page has no axe violations, and does not scroll sideways at this width. */
export async function assertAccessible(t, page, width, label) {
  await page.evaluate(AXE);
  // Every rule runs, but only violations are described and sent back.
  const violations = await page.evaluate(
    `axe.run({ preload: false, resultTypes: ["violations"] }).then((results) => results.violations)`,
  );
  t.same(
    violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
    [],
    label,
  );
  t.ok((await page.evaluate("document.documentElement.scrollWidth")) <= width);
}
