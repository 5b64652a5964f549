// Old addresses lead to new ones: those of moved scripts, of the `redirects` setting, and a page's `aliases`.

import type { Feature } from "../feature.ts";
import { planRedirects } from "./plan.ts";

export const redirects: Feature = { name: "redirects", fallbacks: planRedirects };
