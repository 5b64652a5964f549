// Runs pandoc-wasm off the main thread, where a hang can be ended.
// JavaScript, since Node 20 cannot start a worker from TypeScript.

import { parentPort } from "node:worker_threads";

/** @typedef {{ type: string, verbosity: string, line?: number, pretty: string }} LogEntry */
/** @typedef {{ stderr: string, warnings: LogEntry[], files: Record<string, Blob | string> }} Result */
/** @typedef {{ convert(defaults: object, input: string, files: Record<string, Blob>): Promise<Result> }} PandocWasm */
/** @typedef {{ defaults: Record<string, unknown>, files: Record<string, string | Uint8Array<ArrayBuffer>>, separator?: string }} Request */

/**
 * pandoc-wasm logs pandoc's standard output line by line. This buffers it, since a thread message for each line would
 * be slow.
 * @param {string | undefined} separator
 */
function passOnPrinting(separator) {
  let printed = "";
  console.log = (/** @type {unknown} */ text) => {
    if (separator === undefined) return;
    const line = String(text).replace("[WASI stdout] ", "");
    printed += `${line}\n`;
    if (!line.includes(separator)) return;
    parentPort?.postMessage({ printed });
    printed = "";
  };
}

/**
 * The wrapper tells pandoc's runtime to grow its heap to 64 MB. It does so in steps of 1 MB, and V8 collects garbage
 * at each, for two seconds in all. This swaps that flag for a fixed nursery; any other wrapper is left as it is.
 * @param {WebAssembly.Exports} exports
 */
function withFixedNursery(exports) {
  const { memory, hs_init_with_rtsopts: init } = exports;
  if (!(memory instanceof WebAssembly.Memory) || typeof init !== "function") return exports;
  const start = (/** @type {number} */ count, /** @type {number} */ values) => {
    const bytes = Buffer.from(memory.buffer);
    for (let at = 0; at < bytes.readUInt32LE(count); at++) {
      const flag = bytes.readUInt32LE(bytes.readUInt32LE(values) + 4 * at);
      if (bytes.toString("latin1", flag, flag + 6) === "-H64m\0") bytes.write("-A8m\0", flag);
    }
    init(count, values);
  };
  return { ...exports, hs_init_with_rtsopts: start };
}

const { instantiate } = WebAssembly;
Object.assign(WebAssembly, {
  instantiate: async (/** @type {BufferSource} */ binary, /** @type {WebAssembly.Imports} */ imports) => ({
    instance: { exports: withFixedNursery((await instantiate(binary, imports)).instance.exports) },
  }),
});
passOnPrinting(undefined);
console.warn = () => undefined;

const name = "pandoc-wasm"; // It ships no types.
const { convert } = /** @type {PandocWasm} */ (await import(name));

/** @param {Request} request */
async function answer({ defaults, files, separator }) {
  passOnPrinting(separator);
  const blobs = Object.fromEntries(Object.entries(files).map(([file, content]) => [file, new Blob([content])]));
  const result = await convert(defaults, "", blobs);
  // Only a fatal error is written there. Warnings go to the log, and what a filter prints goes to the console.
  if (result.stderr) return { status: "failed", message: result.stderr.replace(/^ERROR: /m, "") };
  const output = result.files[String(defaults["output-file"])];
  const warnings = result.warnings
    .filter((each) => each.verbosity === "WARNING")
    .map(({ type, line, pretty }) => ({ type, line, text: pretty }));
  return { status: "done", output: output instanceof Blob ? await output.text() : "", warnings };
}

parentPort?.on("message", (/** @type {Request} */ request) => {
  void answer(request).then((outcome) => parentPort?.postMessage({ outcome }));
});
parentPort?.postMessage({ ready: true });
