// The compiled command indexes a large site on another thread.

import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { once } from "node:events";
import t from "tap";
import { layoutOf } from "../lib/search/layout.ts";
import { indexSegment } from "../lib/search/segment.ts";
import { cli, differences, filesIn, ROOT, tree } from "./support/site.ts";

t.test("the thread answers as this one would", async (t) => {
  const head = { title: "Hens", url: "a.html", description: "", path: "a.py", systems: [], keywords: "", fields: "" };
  const bodies = [{ kind: "code", language: "Python", pieces: 1, text: "def count_hens():\n  pass" }];
  const segment = { name: "a", layout: layoutOf(1), items: [{ head, bodies }] };
  const worker = new Worker(join(ROOT, "dist/index-worker.js"), { execArgv: [] });
  t.teardown(() => worker.terminate());
  worker.postMessage(segment);
  t.same(await once(worker, "message"), [indexSegment(segment)]);
});

t.test("a site is the same with it and without", async (t) => {
  const scripts = Array.from({ length: 300 }, (_, at) => [`s${at}.sh`, `# Counts hen ${at}\necho word${at}\n`]);
  const source = tree({ ...Object.fromEntries(scripts), "codeshelf.yaml": "sourcePages: false" });
  const [alone, threaded] = [tree(), tree()];
  await cli([source, "--out", alone, "--jobs", "1"]);
  await cli([source, "--out", threaded, "--jobs", "2"]);
  t.ok(filesIn(threaded).filter((path) => path.endsWith("/items-0.js")).length >= 4, "enough segments for a thread");
  t.same(differences(alone, threaded), []);
});
