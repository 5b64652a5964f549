// A retired script's card gets a badge and a link to its successor. The model says which scripts are `deprecated`.

import type { Feature } from "../feature.ts";
import { retiredCard } from "./plan.ts";

export const retiring: Feature = { name: "retiring", card: retiredCard };
