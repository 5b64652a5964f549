// The texts that files had in earlier commits.

import { decodeText } from "../core/decode.ts";
import { gitEnvironment } from "./git.ts";

/** Yields each blob's id and text, one at a time. A blob that git lacks is passed over. */
export async function* readBlobs(folder: string, ids: string[]): AsyncGenerator<[string, string]> {
  if (ids.length === 0) return;
  const { execa } = await import("execa");
  const options = { cwd: folder, env: gitEnvironment(folder), extendEnv: false, reject: false, buffer: false };
  const git = execa("git", ["cat-file", "--batch", "--buffer"], { ...options, input: `${ids.join("\n")}\n` });
  // The answer to each id is the line "ID blob SIZE", that many bytes, and a line break.
  let parts: Buffer[] = [];
  let [held, needed] = [0, 0];
  for await (const chunk of git.stdout as AsyncIterable<Buffer>) {
    parts.push(chunk);
    held += chunk.length;
    if (held < needed) continue;
    let rest = Buffer.concat(parts);
    for (let end; (end = rest.indexOf("\n")) !== -1;) {
      const [id = "", kind, size] = rest.toString("latin1", 0, end).split(" ");
      needed = end + 1 + (size === undefined ? 0 : Number(size) + 1);
      if (rest.length < needed) break;
      if (kind === "blob") yield [id, decodeText(rest.subarray(end + 1, needed - 1))];
      rest = rest.subarray(needed);
      needed = 0;
    }
    [parts, held] = [[rest], rest.length];
  }
  await git;
}
