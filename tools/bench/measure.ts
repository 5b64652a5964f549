// Times programs, and samples the memory of each with all its children.

import { readFileSync } from "node:fs";
import { execa } from "execa";

export type Sample = { seconds: number; megabytes: number };
export type Run = () => Promise<Sample>;

/** Extra certificates cost every start of Node some 40 ms, and no build needs them. */
export const PLAIN_NODE = { NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };

/** Linux only; zero elsewhere. */
function treeKilobytes(pid: number | string): number {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean);
    return children.reduce((sum, child) => sum + treeKilobytes(child), own);
  } catch {
    return 0;
  }
}

export async function timed(program: string, args: string[], cwd: string): Promise<Sample> {
  const start = performance.now();
  const child = execa(program, args, { cwd, env: PLAIN_NODE });
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, treeKilobytes(child.pid ?? 0))), 50);
  await child.finally(() => clearInterval(sampler));
  return { seconds: (performance.now() - start) / 1000, megabytes: peak / 1024 };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** Runs the programs in turn, so that changes in the machine's speed affect all alike. */
export async function sideBySide<Name extends string>(
  rounds: number,
  runs: Record<Name, Run>,
): Promise<Record<Name, Sample>> {
  const rows = Object.entries<Run>(runs).map(([name, run]) => ({ name, run, samples: [] as Sample[] }));
  for (let round = 0; round < rounds; round++) for (const { run, samples } of rows) samples.push(await run());
  const results = rows.map(({ name, samples }) => {
    const result = {
      seconds: median(samples.map((each) => each.seconds)),
      megabytes: Math.max(...samples.map((each) => each.megabytes)),
    };
    console.log(
      `${name.padEnd(22)} ${result.seconds.toFixed(2).padStart(7)} s ${result.megabytes.toFixed(0).padStart(6)} MB`,
    );
    return [name, result];
  });
  return Object.fromEntries(results) as Record<Name, Sample>;
}
