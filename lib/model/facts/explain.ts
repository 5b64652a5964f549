// The facts on one card as `codeshelf explain` shows them: each with its evidence and the candidates that lost.

import type { Offer } from "../../core/fact.ts";
import type { Resource } from "../types.ts";
import type { Decision } from "./choose.ts";

export type Evidence = { value: unknown; path: string; line: number; rule: string };

export type ExplainedFact = {
  /** Null where nothing states it. */
  chosen: Evidence | null;
  lost: (Evidence & { reason: string })[];
  /** What to write in the settings to state it. */
  setting: string;
};

function evidenceOf({ value, path, line, rule }: Offer<unknown>, name: string): Evidence {
  return { value: name === "license" ? ((value as Resource["license"]).id ?? null) : value, path, line, rule };
}

export function explainFacts(resource: Resource): Record<string, ExplainedFact> {
  const explained = Object.entries<Decision<unknown>>(resource.facts).map(([name, { chosen, lost }]) => {
    const fact: ExplainedFact = {
      chosen: chosen ? evidenceOf(chosen, name) : null,
      lost: lost.map((offer) => ({ ...evidenceOf(offer, name), reason: offer.objection ?? "it ranks lower" })),
      setting: `cards: {${JSON.stringify(resource.path)}: {${name}: ...}}`,
    };
    return [name, fact] as const;
  });
  return Object.fromEntries(explained);
}
