// What outlives one build when a process runs many: the pandoc, and what was read from unchanged files.

import type { Engine } from "../pandoc/call.ts";
import { type KnownPandoc, openEngine } from "../pandoc/engine.ts";
import { type Memory, openMemory } from "../rebuild/mod.ts";

export type Session = {
  /** Undefined when there is to be no next build. */
  memory: Memory | undefined;
  engine: (which: string, known?: KnownPandoc) => Promise<Engine>;
  close(): Promise<void>;
};

export function openSession({ watching = false } = {}): Session {
  const engines = new Map<string, Engine>();
  return {
    memory: watching ? openMemory() : undefined,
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
