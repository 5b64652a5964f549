// Runs the files in test/ in three processes. Loading the program, a browser or the bundled pandoc takes longer than
// most tests do, so files that need the same of these share a process.

import { readdirSync, readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import t from "tap";

// As in lib/cli/v8-flags.ts: Node 20 spends more on optimising than it wins back.
if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=1000000");

const FOLDER = new URL("..", import.meta.url);

const mentions = (name, pattern) => pattern.test(readFileSync(new URL(name, FOLDER), "utf8"));

function shareOf(name) {
  // The image library is as slow to load. It goes with the browsers, as do the unit tests, to even out the shares.
  if (name === "unit.test.ts" || mentions(name, /support\/(?:browser|pictures)\.ts/)) return "browsers";
  return mentions(name, /ENGINES/) ? "engines" : "others";
}

export function runShare(share) {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith(".test.ts") && shareOf(name) === share);
  // Firefox uses the processor even when idle, so it starts last.
  const usesFirefox = (name) => Number(mentions(name, /support\/firefox\.ts/));
  names.sort().sort((a, b) => usesFirefox(a) - usesFirefox(b));
  // tap would end the run as soon as the first file's tests are done.
  t.test("the files load", async () => {
    for (const name of names) await import(`../${name}`);
  });
}
