// Each folder in test/release/ holds what one release read and wrote. It is a promise, so it is never regenerated.

import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import t from "tap";
import * as api from "../lib/mod.ts";
import { readOwnFolder } from "../lib/read/package.ts";
import { editorSchema } from "../lib/settings/json-schema.ts";
import { CHECKS } from "../lib/settings/schema.ts";
import { CHROMIUM, launch } from "./support/browser.ts";
import { addressesIn, flagsIn, keyPaths, variablesIn } from "./support/promises.ts";
import { cli, linkFaults, needs, ROOT, site, snapshot, tree, write } from "./support/site.ts";

const RELEASES = ["8e125f7", "3f592a5"];

const released = (release, name) => readFileSync(join(ROOT, "test/release", release, name));
/** The lines of a release's list that are missing today. */
const lost = (release, list, present) =>
  String(released(release, list))
    .trimEnd()
    .split("\n")
    .filter((each) => !present.includes(each));

/** A copy lies outside this checkout, whose history would date the files. */
function copyOfSource(release, filter = (_) => true) {
  const source = tree();
  cpSync(join(ROOT, "test/release", release, "source"), source, { recursive: true, filter });
  return source;
}

t.test("settings, flags, names of checks and the API stay", async (t) => {
  const flagsOf = async (command) =>
    flagsIn((await cli([command, "--help"])).stdout).map((flag) => `${command} ${flag}`);
  const flags = (await Promise.all(["build", "check", "serve", "init", "clean"].map(flagsOf))).flat();
  for (const release of RELEASES) {
    t.same(lost(release, "flags.txt", flags), []);
    t.same(lost(release, "settings.txt", Object.keys(editorSchema().properties)), []);
  }
  t.same(lost("3f592a5", "checks.txt", CHECKS), []);
  const result = await api.build({ source: tree({ "a.sh": "# Says hello" }), out: tree() });
  t.same(lost("3f592a5", "api.txt", [...Object.keys(api), ...keyPaths(result, "result.")]), []);
});

for (const release of RELEASES) t.test(`release ${release}`, (t) => testRelease(t, release));

async function testRelease(t, release) {
  const [source, kept] = [copyOfSource(release), tree()];
  const clean = await site(source, { strict: true, keepMetadata: kept });

  await t.test("its settings and templates build and check without a finding", async (t) => {
    t.ok(clean.summary);
    t.same([clean.found, linkFaults(clean.out)], [[], []]);
    t.equal((await cli(["check", source])).exitCode, 0);
    t.match(clean.read("all.txt"), "Opening: glad");
  });

  await t.test("its output upgrades to the bytes of a clean build", async (t) => {
    const out = write(tree(), {
      ...unzipSync(released(release, "output.zip")),
      ".codeshelf-manifest.json": released(release, "manifest.json"),
    });
    t.same((await site(source, { out, strict: true })).found, []);
    t.same(snapshot(out), snapshot(clean.out));
  });

  await t.test("addresses stay, with its templates and with today's", async (t) => {
    t.same(lost(release, "addresses.txt", addressesIn(clean.out)), []);
    const today = await site(copyOfSource(release, (file) => !/_templates.(?!all\.txt)/.test(file)));
    t.same(lost(release, "addresses.txt", addressesIn(today.out)), []);
  });

  await t.test("catalog keys, variables and template names stay", async (t) => {
    t.equal(clean.catalog().version, 1);
    t.same(lost(release, "catalog-keys.txt", keyPaths(clean.catalog())), []);
    t.same(lost(release, "variables.txt", variablesIn(kept)), []);
    t.same(
      readdirSync(join(source, "_templates")).filter((name) => !(name in readOwnFolder("pandoc-templates"))),
      ["all.txt"],
    );
  });

  await t.test("search works in its templates", needs(CHROMIUM, "Chromium"), async (t) => {
    const browser = await launch();
    t.teardown(() => browser.close());
    const page = await (await browser.newContext({ offline: true })).newPage();
    const faults = [];
    page.on("pageerror", (fault) => faults.push(fault.message));

    await page.goto(`${pathToFileURL(clean.out)}/search.html?q=greeting&os=Linux`);
    t.equal(await page.textContent(".results a"), "greet");
    await page.goto(`${pathToFileURL(clean.out)}/tools/index.html`);
    await page.keyboard.press("/");
    await page.keyboard.type("fifo");
    await page.click(".suggestions a");
    await page.waitForURL(/Queue/);
    t.equal(await page.textContent("h1"), "Queue");
    t.same(faults, []);
  });
}
