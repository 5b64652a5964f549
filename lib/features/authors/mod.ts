// A page for each author of a collection that has several.

import type { Feature } from "../feature.ts";
import { claimAuthors, linkBylines, planAuthors } from "./plan.ts";

export const authors: Feature = { name: "authors", claims: claimAuthors, site: planAuthors, card: linkBylines };
