// Highlights off the main thread. JavaScript, since Node 20 cannot start a worker from TypeScript.

import { parentPort } from "node:worker_threads";
import { highlight } from "./grammars.js";

parentPort?.on("message", (/** @type {{ code: string, language: string }[]} */ pieces) =>
  parentPort?.postMessage(pieces.map(({ code, language }) => highlight(code, language))),
);
