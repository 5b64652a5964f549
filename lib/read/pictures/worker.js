// Scales pictures with libvips, off the main thread, where a hang or a crash costs one picture.
// JavaScript, since Node 20 cannot start a worker from TypeScript.

import { parentPort } from "node:worker_threads";
import Vips from "wasm-vips";

// The WebAssembly build gives the same bytes on every processor, which the native ones do not promise.
const vips = await Vips({
  dynamicLibraries: [],
  // It needs no standard streams, and fails to load under Wine if it opens them. Its types lack this option.
  ...{ noFSInit: true },
  // Its threads would print their warnings among ours.
  preRun: (module) => void (module.ENV.VIPS_WARNING = "0"),
});
vips.concurrency(1);
vips.Cache.max(0);

/** @param {{ original: Uint8Array, width: number, height: number, quality?: number, isCentred?: boolean }} request */
function scale({ original, width, height, quality = 80, isCentred }) {
  // This also turns the picture upright, and converts its colours, since the copy keeps no profile.
  const options = {
    height,
    crop: isCentred ? "centre" : "low",
    output_profile: "srgb",
    option_string: "fail_on=truncated",
  };
  const image = vips.Image.thumbnailBuffer(original, width, options);
  try {
    return image.webpsaveBuffer({ Q: quality, effort: 2, keep: "none" });
  } finally {
    image.delete();
  }
}

parentPort?.on("message", (/** @type {Parameters<typeof scale>[0]} */ request) => {
  try {
    parentPort?.postMessage({ bytes: scale(request) });
  } catch (thrown) {
    // libvips stays usable after its own exceptions. After any other, the thread must end.
    if (thrown instanceof Error) throw thrown;
    parentPort?.postMessage({ fault: "its data is damaged or cut short; replace or exclude it" });
  }
});
parentPort?.postMessage({});
