// Hashes that tell whether something changed.

import { createHash, hash as digest } from "node:crypto";

export function hashChunks(chunks: Iterable<string | Uint8Array>): string {
  const hash = createHash("sha256");
  for (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex").slice(0, 24);
}

export function hashOf(content: string | Uint8Array): string {
  return digest("sha256", content).slice(0, 24);
}

export function hashData(data: unknown): string {
  return hashOf(JSON.stringify(data));
}
