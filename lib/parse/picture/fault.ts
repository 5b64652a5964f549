// Why a picture cannot be shown.

import { describeSize, MEGABYTE } from "../../core/limits.ts";
import type { Problem } from "../../core/problem.ts";
import type { Entry } from "../entry.ts";
import { isScalable } from "./mod.ts";

const MOST_PIXELS = 120_000_000;
const MOST_BYTES = 100 * MEGABYTE;

function causeOf({ picture, roughSize }: Entry): string | undefined {
  if (!picture) return "this is no JPEG, PNG, GIF or WebP picture, or it is damaged; replace or exclude it";
  if (picture.width * picture.height > MOST_PIXELS)
    return `its ${picture.width} × ${picture.height} pixels pass the limit of ${MOST_PIXELS / 1e6} million; scale it down`;
  return roughSize > MOST_BYTES ? `it passes the limit of ${describeSize(MOST_BYTES)}; scale it down` : undefined;
}

export function pictureFault(entry: Entry, severity: Problem["severity"]): Problem | undefined {
  const cause = isScalable(entry.path) ? causeOf(entry) : undefined;
  if (cause === undefined) return undefined;
  return { severity, code: "picture", path: entry.path, message: `the picture is not shown: ${cause}` };
}
