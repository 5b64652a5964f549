// Runs the tests in test/lib/ in one process, as starting one for each takes longer than they do.

import { readdirSync } from "node:fs";
import t from "tap";

const paths = readdirSync(new URL("lib", import.meta.url), { recursive: true, encoding: "utf8" });
const tests = paths.map((path) => path.replaceAll("\\", "/")).filter((path) => path.endsWith(".test.ts"));

// tap would end the run as soon as the first file's tests are done.
t.test("the files load", async () => {
  for (const path of tests.sort()) await import(`./lib/${path}`);
});
