// Debian's Firefox, driven over WebDriver BiDi. Playwright needs a patched Firefox, so this uses Puppeteer.

import { createRequire } from "node:module";
import t from "tap";
import { programOnPath } from "./browser.ts";
import { tree } from "./site.ts";

// tap's module loader cannot resolve one of Puppeteer's imports, and `require` goes past that loader.
const puppeteer = createRequire(import.meta.url)("puppeteer-core");

export const FIREFOX = process.env.FIREFOX ?? programOnPath("firefox-esr", "firefox");

/** Files are saved here without a question. */
export const DOWNLOADS = tree();

const PREFERENCES = {
  // Puppeteer lets local files share an origin. A visitor's Firefox keeps each apart, with its own storage.
  "security.fileuri.strict_origin_policy": true,
  "browser.download.folderList": 2,
  "browser.download.dir": DOWNLOADS,
  // Each further process takes half a second to start.
  "browser.newtab.preload": false,
  "browser.tabs.remote.separatePrivilegedContentProcess": false,
  "dom.ipc.keepProcessesAlive.web": 1,
  "dom.ipc.processCount": 1,
  "dom.ipc.processPrelaunch.enabled": false,
  "extensions.webextensions.remote": false,
  "network.process.enabled": false,
};

let launched;
t.teardown(async () => (await launched)?.close());

/** A tab that closes with the test. All tabs share one Firefox, which takes seconds to start. */
export async function firefoxTab(t) {
  launched ??= puppeteer.launch({
    browser: "firefox",
    executablePath: FIREFOX,
    timeout: 120_000,
    extraPrefsFirefox: PREFERENCES,
  });
  const tab = await (await launched).newPage();
  t.teardown(() => tab.close());
  return tab;
}
