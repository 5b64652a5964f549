// Indexes segments off the main thread. It runs as dist/index-worker.js, since Node 20 cannot start a worker from
// TypeScript.

import { parentPort } from "node:worker_threads";
import { indexSegment, type Segment } from "../search/segment.ts";

parentPort?.on("message", (segment: Segment) => parentPort?.postMessage(indexSegment(segment)));
