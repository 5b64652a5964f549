// test/release/ holds what release 8e125f7 read and wrote. It is a promise, so it is never regenerated.

import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import t from "tap";
import { readOwnFolder } from "../lib/read/package.ts";
import { editorSchema } from "../lib/settings/json-schema.ts";
import { CHROMIUM, launch } from "./support/browser.ts";
import { addressesIn, flagsIn, keyPaths, variablesIn } from "./support/promises.ts";
import { cli, linkFaults, needs, ROOT, site, snapshot, tree, write } from "./support/site.ts";

const RELEASE = join(ROOT, "test/release");
const released = (name) => readFileSync(join(RELEASE, name));
const lost = (list, present) =>
  String(released(list))
    .trimEnd()
    .split("\n")
    .filter((each) => !present.includes(each));

/** A copy lies outside this checkout, whose history would date the files. */
function copyOfSource(filter = (_) => true) {
  const source = tree();
  cpSync(join(RELEASE, "source"), source, { recursive: true, filter });
  return source;
}

const [source, kept] = [copyOfSource(), tree()];
const clean = await site(source, { strict: true, keepMetadata: kept });

t.test("the release's settings and templates build and check without a finding", async (t) => {
  t.ok(clean.summary);
  t.same([clean.found, linkFaults(clean.out)], [[], []]);
  t.equal((await cli(["check", source])).exitCode, 0);
  t.match(clean.read("all.txt"), "Opening: glad");
});

t.test("the release's output upgrades to the bytes of a clean build", async (t) => {
  const out = write(tree(), {
    ...unzipSync(released("output.zip")),
    ".codeshelf-manifest.json": released("manifest.json"),
  });
  t.same((await site(source, { out, strict: true })).found, []);
  t.same(snapshot(out), snapshot(clean.out));
});

t.test("addresses stay, with the release's templates and with today's", async (t) => {
  t.same(lost("addresses.txt", addressesIn(clean.out)), []);
  const today = await site(copyOfSource((file) => !/_templates.(?!all\.txt)/.test(file)));
  t.same(lost("addresses.txt", addressesIn(today.out)), []);
});

t.test("catalog keys, variables, templates, settings and flags stay", async (t) => {
  t.equal(clean.catalog().version, 1);
  t.same(lost("catalog-keys.txt", keyPaths(clean.catalog())), []);
  t.same(lost("variables.txt", variablesIn(kept)), []);
  t.same(lost("settings.txt", Object.keys(editorSchema().properties)), []);
  t.same(
    readdirSync(join(source, "_templates")).filter((name) => !(name in readOwnFolder("pandoc-templates"))),
    ["all.txt"],
  );
  const flagsOf = async (command) =>
    flagsIn((await cli([command, "--help"])).stdout).map((flag) => `${command} ${flag}`);
  const flags = await Promise.all(["build", "check", "serve", "init", "clean"].map(flagsOf));
  t.same(lost("flags.txt", flags.flat()), []);
});

t.test("search works in the release's templates", needs(CHROMIUM, "Chromium"), async (t) => {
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
