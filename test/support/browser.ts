import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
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

/** The open page has no axe violations, and does not scroll sideways at this width. */
export async function assertAccessible(t, page, width, label) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ preload: false })");
  t.same(
    violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
    [],
    label,
  );
  t.ok((await page.evaluate("document.documentElement.scrollWidth")) <= width);
}
