// Runs pandoc-wasm off the main thread, where a hang can be ended.
// JavaScript, since Node 20 cannot start a worker from TypeScript.

import { parentPort } from "node:worker_threads";

/** @typedef {{ stderr: string, warnings: { verbosity: string, pretty: string }[], files: Record<string, Blob | string> }} Result */
/** @typedef {{ convert(defaults: object, input: string, files: Record<string, Blob>): Promise<Result> }} PandocWasm */
/** @typedef {{ defaults: Record<string, unknown>, files: Record<string, string | Uint8Array<ArrayBuffer>>, separator?: string }} Request */

/**
 * The wrapper hands pandoc's standard output to the console line by line, and a message for each would be slow.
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

passOnPrinting(undefined);
console.warn = () => undefined;

const name = "pandoc-wasm"; // It ships no types.
const { convert } = /** @type {PandocWasm} */ (await import(name));

/** @param {Request} request */
async function answer({ defaults, files, separator }) {
  passOnPrinting(separator);
  const blobs = Object.fromEntries(Object.entries(files).map(([file, content]) => [file, new Blob([content])]));
  const result = await convert(defaults, "", blobs);
  if (/^ERROR/m.test(result.stderr)) return { status: "failed", message: result.stderr.replace(/^ERROR: /m, "") };
  const output = result.files[String(defaults["output-file"])];
  const warnings = result.warnings.filter((each) => each.verbosity === "WARNING").map((each) => each.pretty);
  return { status: "done", output: output instanceof Blob ? await output.text() : "", warnings };
}

parentPort?.on("message", (/** @type {Request} */ request) => {
  void answer(request).then((outcome) => parentPort?.postMessage({ outcome }));
});
parentPort?.postMessage({ ready: true });
