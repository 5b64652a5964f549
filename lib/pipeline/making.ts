// What making the outputs of one build works with.

import type { Engine } from "../pandoc/call.ts";
import type { Project } from "../read/project.ts";
import type { Cache } from "../write/cache.ts";
import type { Writer } from "../write/writer.ts";

export type Making = {
  project: Project;
  engine: Engine;
  cache: Cache;
  isSameSkeleton: boolean;
  writer: Writer;
  jobs: number;
  batch: boolean;
  onProgress?: ((done: number, total: number) => void) | undefined;
};
