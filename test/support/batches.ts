// A batch holds placeholders in place of titles and paths, so a third of the tests' batches repeat an earlier one byte
// for byte. pandoc runs each once.

import { createHash } from "node:crypto";

const earlier = new Map();

function keyOf({ fingerprint }, { files, ...options }) {
  const hash = createHash("sha1").update(JSON.stringify([fingerprint, options]));
  for (const [name, content] of Object.entries(files)) hash.update(`\0${name}\0`).update(content);
  return hash.digest("hex");
}

/** As `engine.run`. A page's own call always runs, since its filters may have effects, and so does a batch that failed. */
export async function runOnce(engine, call, watch) {
  if (!call.separator) return engine.run(call, watch);
  const key = keyOf(engine, call);
  if (earlier.has(key)) {
    const { outcome, printed } = await earlier.get(key);
    if (outcome.status !== "done") return engine.run(call, watch);
    for (const text of printed) watch.onPrint(text);
    return outcome;
  }
  const printed = [];
  const onPrint = (text) => (printed.push(text), watch.onPrint(text));
  const running = engine.run(call, { ...watch, onPrint });
  earlier.set(
    key,
    running.then(
      (outcome) => ({ outcome, printed }),
      () => ({ outcome: { status: "failed" } }),
    ),
  );
  return running;
}
