// The flags under which V8 runs a build best.

import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // V8 would let the heap reach four times what is in use, which is gigabytes on a large site.
  { ours: "--heap-growing-percent=30", usual: "--heap-growing-percent=0" },
  // V8 would drop the bytecode of functions that have not run for a while, and launch.ts could not save it.
  { ours: "--no-flush-bytecode", usual: "--flush-bytecode" },
  // V8 would compile each regular expression twice: for its interpreter, and after one use to machine code.
  { ours: "--regexp-tier-up-ticks=0", usual: "--regexp-tier-up-ticks=1" },
  // The space for new objects gets its full size in one step, which spares a dozen collections.
  { ours: "--semi-space-growth-factor=16", usual: "--semi-space-growth-factor=2" },
  // Node 20 optimises so eagerly that one build spends more on it than it wins back. Later versions lack the flag.
  ...(process.versions.v8.startsWith("11.")
    ? [{ ours: "--interrupt-budget=1000000", usual: "--interrupt-budget=67584" }]
    : []),
];

/** Puts the usual values back afterwards, as the next start could not use bytecode that was saved under others. */
export async function withV8Flags<Result>(work: () => Promise<Result>): Promise<Result> {
  for (const { ours } of FLAGS) setFlagsFromString(ours);
  try {
    return await work();
  } finally {
    for (const { usual } of FLAGS) setFlagsFromString(usual);
  }
}
