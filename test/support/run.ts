// Runs several files of tests in one process. Loading the program and the bundled pandoc takes longer than most do.

import { readdirSync } from "node:fs";
import t from "tap";

/** These change the environment, or take long enough by themselves. */
const ALONE = ["git.test.ts", "package.test.ts", "unit.test.ts"];
const SHARES = 3;

/** Runs every third one of the other files, from `share` on. */
export function runShare(share) {
  const names = readdirSync(new URL("..", import.meta.url)).filter(
    (name) => name.endsWith(".test.ts") && !ALONE.includes(name),
  );
  // tap would end the run as soon as the first file's tests are done.
  t.test("the files load", async () => {
    for (const name of names.sort().filter((_, at) => at % SHARES === share)) await import(`../${name}`);
  });
}
