import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import t from "tap";
import { assertAccessible, CHROMIUM, launch } from "./support/browser.ts";
import { linkFaults, needs, site } from "./support/site.ts";

const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

const BACKUP = `#!/bin/sh
# Description: Copies a folder to a safe place.
# Author: Zed
# Usage: backup.sh [-n] FOLDER
# Options:
#   -n  Only says what it would do
# Example: backup.sh ~/notes
#
# Copyright (c) 2020 The archive's authors
#
# Permission is hereby granted, free of charge, to any person obtaining a copy
# of this software, to deal in the Software without restriction.
#
# THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
# IMPLIED. IN NO EVENT SHALL THE AUTHORS BE LIABLE FOR ANY CLAIM.

. "$(dirname "$0")/../lib/log.sh"

${Array.from({ length: 8 }, (_, at) => `step${at}() {\n  say ${at}\n}\n`).join("\n")}`;

const NOTEBOOK = JSON.stringify({
  nbformat: 4,
  metadata: { language_info: { name: "python" } },
  cells: [
    { cell_type: "markdown", source: "# Sums\n\nAdds **numbers** up." },
    {
      cell_type: "code",
      source: "print(1 + 2)",
      outputs: [
        { output_type: "stream", name: "stdout", text: "3\n" },
        { output_type: "display_data", data: { "image/png": PIXEL, "text/plain": "A plot" } },
        {
          output_type: "display_data",
          data: { "text/html": '<b onclick="boom()">Total</b><script>boom()</script>', "text/plain": "Total" },
        },
      ],
    },
  ],
});

const ARCHIVE = {
  "README.md": `# Shelf\n\nScripts for every day.\n\n[Down](#last)\n\n${"A line.\n\n".repeat(80)}## Last\n\nThe end.`,
  LICENSE: "All yours.",
  NOTICE: "Say whose it is.",
  "lib/LICENSE": "Terms of the library.",
  "lib/log.sh": "# Prints messages.\n\n. ./colours.sh\n",
  "lib/colours.sh": "# Names colours.\n",
  "tools/backup.sh": BACKUP,
  "tools/backup.png": Buffer.from(PIXEL, "base64"),
  "tools/cafe.sh": `# Description: Orders at the café. ${"It goes on and on. ".repeat(20)}\n# Author: Ann\n`,
  "tools/timer.sh": [
    "# @raycast.schemaVersion 1",
    "# @raycast.title Timer",
    "# @raycast.description Rings later.",
    "# @raycast.icon https://elsewhere.example/icon.png",
    "# Homepage: https://www.elsewhere.example/a/long/way/down",
  ].join("\n"),
  "study/count.pl": "=head1 NAME\n\ncount - Counts the words.\n\n=head1 SYNOPSIS\n\n  count FILE\n\n=cut\n",
  "study/plot/plot.py": "# Draws.\n\nimport axes\n",
  "study/plot/axes.py": "# Lines.\n",
  "study/sums.ipynb": NOTEBOOK,
  "right/_folder.yaml": "language: ar",
  "right/a.sh": "# يطبع التاريخ.\n\ndate\n",
  "right/b.sh": "# يطبع الاسم.\n\nwhoami\n",
};

t.test("an archive, browsed from disk", needs(CHROMIUM, "Chromium"), async (t) => {
  const { out, has } = await site(ARCHIVE);
  const browser = await launch();
  t.teardown(() => browser.close());
  const faults = [];
  const tab = async (options = {}) => {
    const context = await browser.newContext({ offline: true, viewport: { width: 1366, height: 768 }, ...options });
    const page = await context.newPage();
    page.on("pageerror", (fault) => faults.push(fault.message));
    page.on("request", (request) => /^(?:file|data):/.test(request.url()) || faults.push(request.url()));
    return page;
  };
  const page = await tab({ permissions: ["clipboard-read", "clipboard-write"] });
  const open = (path, within = page) => within.goto(`${pathToFileURL(out)}/${path}`);
  const texts = (selector) => page.locator(selector).allInnerTexts();
  const box = (selector, within = page) => within.locator(selector).first().boundingBox();

  t.same(linkFaults(out), []);

  await t.test("the home page opens on the catalogue, without JavaScript too", async (t) => {
    const plain = await tab({ javaScriptEnabled: false });
    await open("index.html", plain);
    const tile = await box(".tiles li", plain);
    t.ok(tile.y + tile.height < 768);
    t.match(await plain.innerText(".overview"), /10 resources\s+4 categories\s+Shell 7\s+Jupyter Notebook 1\s+Perl 1/);
    t.equal(await plain.innerText(".tiles li:has-text('tools') p"), "backup, cafe, Timer");
    await plain.click("text=Down");
    const last = await box("#last", plain);
    t.ok(last.y > 0 && last.y < 768);
    await open("tools/index.html", plain);
    t.equal(await plain.isVisible(".card-filter"), false);
  });

  await t.test("a card shows what helps to choose", async (t) => {
    await open("tools/index.html");
    const [backup, cafe, timer] = await texts(".card");
    t.match(backup, /Copies a folder[^]*Zed/);
    t.match(cafe, /^cafe\s+#\s+Orders at the café\.( It goes on and on\.){9}\n/);
    t.notMatch(timer, /schemaVersion|icon/i);
    t.match(timer, /Homepage\s+elsewhere\.example\n/);
    await page.click(".card:has-text('Timer') summary");
    t.match((await texts(".card"))[2], /SchemaVersion\s+1/);
    await page.waitForFunction("document.querySelector('.card img').naturalWidth === 1");
  });

  await t.test("cards are filtered and sorted, and the address keeps it", async (t) => {
    const titles = () => page.waitForSelector(".card-filter:not([aria-busy])").then(() => texts(".card:visible h3"));
    await open("tools/index.html");
    await page.locator(".card-filter input").pressSequentially("the CAFE");
    t.same([await titles(), await texts(".card-filter [role=status]")], [["cafe"], ["1 result"]]);
    await page.fill(".card-filter input", "zzz");
    t.same([await titles(), await texts(".card-filter [role=status]")], [[], ["Nothing found."]]);
    await page.fill(".card-filter input", "");
    t.equal((await titles()).length, 3);
    await page.fill(".card-filter input", "schema");
    t.same(await titles(), [], "what is folded under More does not match");
    await page.fill(".card-filter input", "");
    await page.selectOption(".card-filter select", "-name");
    t.same(await titles(), ["Timer", "cafe", "backup"]);
    await page.selectOption(".card-filter select", "author");
    t.same(await titles(), ["cafe", "backup", "Timer"]);
    await page.fill(".card-filter input", "the");
    const before = await titles();
    await page.reload();
    t.same([new URL(page.url()).search, await titles()], ["?sort=author&filter=the", before]);
  });

  await t.test("the header reads as a manual, and definitions lead to their lines", async (t) => {
    await open("tools/backup.sh.html");
    t.same(await texts(".manual h2"), ["Usage", "Parameters", "Examples"]);
    t.same(await texts(".manual :is(dt, dd)"), ["-n", "Only says what it would do"]);
    t.equal((await texts(".symbols a")).length, 8);
    await page.click(".symbols >> text=step3");
    t.equal(await page.textContent(":target"), "step3() {\n");
    await open("study/count.pl.html");
    t.same(await texts(".manual :is(h2, pre)"), ["Synopsis", "count FILE"]);
  });

  await t.test("the licence is folded, yet linked and copied", async (t) => {
    const isFolded = async () => (await box(".folded")).height === 0;
    await open("tools/backup.sh.html");
    t.equal(await isFolded(), true);
    await page.click(".listing .copy");
    await page.waitForSelector("text=Copied");
    t.equal(await page.evaluate("navigator.clipboard.readText()"), BACKUP);
    await page.evaluate("getSelection().selectAllChildren(document.querySelector('.listing code'))");
    t.equal((await page.evaluate("String(getSelection())")).trimEnd(), BACKUP.trimEnd());
    await page.click(".fold");
    t.equal(await isFolded(), false);
    await page.click(".fold");
    await open("tools/backup.sh.html#L11");
    t.match(await page.textContent(":target"), /^# Permission/);
    t.equal(await isFolded(), false);
  });

  await t.test("an include is a link, and one zip holds all that a script needs", async (t) => {
    await open("tools/backup.sh.html");
    const zip = await page.locator("text=Download with all it needs").evaluate((link) => link.href);
    const files = unzipSync(readFileSync(fileURLToPath(zip)));
    t.same(
      Object.keys(files).sort(),
      ["LICENSE", "NOTICE", "lib/LICENSE", "lib/colours.sh", "lib/log.sh", "tools/backup.sh"].map(
        (path) => `backup/${path}`,
      ),
    );
    t.equal(Buffer.from(files["backup/tools/backup.sh"]).toString(), BACKUP);
    t.same(Object.keys(unzipSync(readFileSync(join(out, "lib/log.sh.zip")))), [
      "log/log.sh",
      "log/colours.sh",
      "log/LICENSE",
    ]);
    t.equal(has("lib/colours.sh.zip"), false);
    await page.click(".include");
    await page.waitForURL(/lib\/log\.sh\.html$/);
    t.match(await page.textContent(".facts"), /Requirescolours\s*Used bybackup/);
  });

  await t.test("a script's folder comes with the licence above it", async (t) => {
    await open("study/plot/plot.py.html");
    await page.click(".include");
    t.equal(await page.textContent(":target h2"), "axes.py");
    t.same(
      Object.keys(unzipSync(readFileSync(join(out, "study/plot.zip")))),
      ["plot.py", "axes.py", "LICENSE", "NOTICE"].map((name) => `plot/${name}`),
    );
  });

  await t.test("a notebook shows its cells and saved output", async (t) => {
    await open("study/sums.ipynb.html");
    t.same(await texts(".prose strong, .cell code, .output:not(.output-image)"), [
      "numbers",
      "print(1 + 2)\n",
      "3",
      "Total",
    ]);
    t.equal(await page.getAttribute(".output img", "alt"), "A plot");
    t.equal(await page.locator(".cell :is(script, [onclick])").count(), 0);
  });

  await t.test("a right-to-left language mirrors the layout, but not the code", async (t) => {
    const direction = (selector) => page.$eval(selector, (element) => getComputedStyle(element).direction);
    await open("right/index.html");
    const [sidebar, first, second] = await Promise.all([".sidebar", ".card", ".card + .card"].map((each) => box(each)));
    t.ok(sidebar.x > first.x && first.x > second.x);
    t.equal(await direction(".description"), "rtl");
    await open("right/a.sh.html");
    t.same([await direction("h1"), await direction(".listing code")], ["rtl", "ltr"]);
    t.ok((await box("#L1 a")).x < (await box(".listing")).x + 10);
    await open("tools/index.html");
    t.equal(await direction(".card"), "ltr");
  });

  await t.test("no axe violations and no sideways scrolling", async (t) => {
    for (const [colorScheme, width] of [
      ["dark", 1366],
      ["light", 360],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 768 });
      for (const path of ["index", "tools/index", "tools/backup.sh", "study/sums.ipynb", "right/a.sh"]) {
        await open(`${path}.html`);
        await assertAccessible(t, page, width, `${path} ${colorScheme}`);
      }
    }
  });

  t.same(faults, []);
});
