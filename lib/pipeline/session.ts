// What outlives one build when a process runs many: the pandoc, and what was read from unchanged files.

import type { Problem } from "../core/problem.ts";
import type { Engine } from "../pandoc/call.ts";
import { type KnownPandoc, openEngine } from "../pandoc/engine.ts";
import type { Entry } from "../parse/entry.ts";
import type { HashMemory } from "../write/survey.ts";

export type Loaded = { entry: Entry; problems: Problem[] };

export type Session = {
  files: Map<string, { stamp: string; loaded: Loaded }>;
  outputHashes: HashMemory;
  engine(which: string, known?: KnownPandoc): Promise<Engine>;
  close(): Promise<void>;
};

export function openSession(): Session {
  const engines = new Map<string, Engine>();
  return {
    files: new Map(),
    outputHashes: new Map(),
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
