// Gemini: pages written as Gemtext, and with `gemini: true` the whole site as a capsule.

import type { Feature } from "../feature.ts";
import { gemtextAsMarkdown } from "./gemtext.ts";
import { claimCapsule, planGemini } from "./plan/mod.ts";
import { withValues } from "./values.ts";

export const gemini: Feature = {
  name: "gemini",
  pageFormat: { extensions: ["gmi", "gemini"], toMarkdown: gemtextAsMarkdown, withValues },
  claims: claimCapsule,
  site: planGemini,
};
