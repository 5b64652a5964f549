import fs, { appendFileSync, readFileSync, rmSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import t from "tap";
import { mapValues } from "../lib/core/collections.ts";
import { hashOf } from "../lib/core/hash.ts";
import { site, snapshot, tree, write } from "./support/site.ts";

const script = (word) => `#!/bin/sh\n# Tidies the logs\n. ./lib.sh\necho ${word}\n`;
const FILES = { "a.sh": script("COMMITTED"), "lib.sh": "# A library\n" };

const hashesIn = (out) => mapValues(snapshot(out), hashOf);

/** Builds, and calls `change` with a count before each time that the build opens `name`. */
async function disturbed(source, name, change, options) {
  const real = { openSync: fs.openSync, readFileSync: fs.readFileSync, copyFileSync: fs.copyFileSync };
  let [count, isBusy] = [0, false];
  for (const [key, call] of Object.entries(real))
    fs[key] = (...args) => {
      if (isBusy || args[0] !== join(source, name)) return call(...args);
      isBusy = true;
      try {
        change(++count);
        return call(...args);
      } finally {
        isBusy = false;
      }
    };
  syncBuiltinESMExports();
  try {
    return { ...(await site(source, options)), readings: count };
  } finally {
    Object.assign(fs, real);
    syncBuiltinESMExports();
  }
}

t.test(
  "a script that is saved at any moment of a build gives one whole site, which the next build mends",
  async (t) => {
    const edited = { ...FILES, "a.sh": script("SCRATCH") };
    const { out, readings } = await disturbed(tree(FILES), "a.sh", () => {});
    const [committed, scratch] = [hashesIn(out), hashesIn((await site(edited)).out)];
    t.ok(readings > 2, "it is read for its listing, its copy and its zip");
    for (let moment = 2; moment <= readings; moment++) {
      const source = tree(FILES);
      const built = await disturbed(source, "a.sh", (count) => count === moment && write(source, edited));
      t.same([built.found, hashesIn(built.out)], [[], scratch], `saved before reading ${moment}`);
      if (moment < readings) continue;
      write(source, FILES);
      t.same(hashesIn((await site(source, { out: built.out })).out), committed);
    }
  },
);

t.test("a file that never stops changing does not keep the build from ending", async (t) => {
  const source = tree({ "live.log": "" });
  const built = await disturbed(source, "live.log", (count) => appendFileSync(join(source, "live.log"), `${count}\n`));
  t.same(built.found, []);
  t.ok(
    built.read("live.log") !== "" && readFileSync(join(source, "live.log"), "utf8").startsWith(built.read("live.log")),
  );
});

t.test("a file that is removed during a build is no error", async (t) => {
  for (const moment of [1, 2]) {
    const source = tree({ "a.txt": "A" });
    const built = await disturbed(source, "a.txt", (count) => count === moment && rmSync(join(source, "a.txt")));
    t.same([built.found, built.has("index.html"), built.has("a.txt")], [[], true, false]);
  }
});
