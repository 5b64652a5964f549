// What outlives one build when a process runs many: the pandoc, and what was read from unchanged files.

import type { Engine } from "../pandoc/call.ts";
import { type KnownPandoc, openEngine } from "../pandoc/engine.ts";
import type { Cache } from "../write/cache.ts";
import type { HashMemory } from "../write/survey.ts";
import type { Loaded } from "./load.ts";

export type Memory = {
  sources: Map<string, { stamp: string; loaded: Loaded }>;
  outputs: HashMemory;
  /** A preview ends with its process, so its cache is never written. */
  previewCache?: Cache;
};

export type Session = {
  /** Undefined when there is to be no next build. */
  memory: Memory | undefined;
  engine: (which: string, known?: KnownPandoc) => Promise<Engine>;
  close(): Promise<void>;
};

export function openSession({ watching = false } = {}): Session {
  const engines = new Map<string, Engine>();
  return {
    memory: watching ? { sources: new Map(), outputs: new Map() } : undefined,
    async engine(which, known) {
      const engine = engines.get(which) ?? (await openEngine(which, known));
      engines.set(which, engine);
      return engine;
    },
    close: async () => void (await Promise.all([...engines.values()].map((engine) => engine.close()))),
  };
}

export async function withSession<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
  const session = openSession();
  try {
    return await work(session);
  } finally {
    await session.close();
  }
}
