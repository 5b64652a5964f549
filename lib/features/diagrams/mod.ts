// Mermaid blocks, which the browser draws.

import type { Feature } from "../feature.ts";
import { hasDiagram } from "./parse.ts";
import { planDiagrams } from "./plan.ts";

export const diagrams: Feature = { name: "diagrams", inspect: hasDiagram, page: planDiagrams };
