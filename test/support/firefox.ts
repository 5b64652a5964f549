// Debian's Firefox, driven over WebDriver BiDi. Playwright needs a patched Firefox, so this uses Puppeteer.

import { createRequire } from "node:module";
import { programOnPath } from "./browser.ts";

// tap's module loader cannot resolve one of Puppeteer's imports, and `require` goes past that loader.
const puppeteer = createRequire(import.meta.url)("puppeteer-core");

export const FIREFOX = process.env.FIREFOX ?? programOnPath("firefox-esr", "firefox");

/** With `downloads`, files are saved to that folder without a question. */
export const launchFirefox = ({ downloads } = {}) =>
  puppeteer.launch({
    browser: "firefox",
    executablePath: FIREFOX,
    timeout: 120_000,
    extraPrefsFirefox: {
      // Puppeteer lets local files share an origin. A visitor's Firefox keeps each apart, with its own storage.
      "security.fileuri.strict_origin_policy": true,
      ...(downloads && { "browser.download.folderList": 2, "browser.download.dir": downloads }),
    },
  });
