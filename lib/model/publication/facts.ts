// What must be known about a path to decide whether it is published.

import type { Entry } from "../../parse/entry.ts";
import { type Timing, timingOf } from "../../parse/prose/timing.ts";
import type { Reason } from "./reasons.ts";

export type FileFacts = {
  path: string;
  kind: "file" | "folder" | "missing" | "outside" | "loop" | "dangling";
  /** The scan listed it, and so has judged its names already. */
  isListed: boolean;
  /** What reading the file found against it. */
  fault?: Reason | undefined;
  /** A page of its own, a file that is code for certain, or neither. */
  role?: "page" | "code" | undefined;
  /** Set for a page, and for a file that looks like one but is copied as it is. */
  timing?: Timing | undefined;
  /** What it is a symlink to. */
  target?: FileFacts | undefined;
  /** It is reached through a symlink to a folder. */
  isBelowLink?: boolean;
  /** For a name such as `a.md.bak`. */
  original?: (FileFacts & { isPage: boolean }) | undefined;
};

/** What reading a file adds to its facts. */
export type ContentFacts = Pick<FileFacts, "fault" | "role" | "timing">;

export function parsedFacts(entry: Entry, isAttachment: boolean): ContentFacts {
  const { document, bundle, introduces, code, guessed } = entry;
  const isPage = document && (bundle ?? introduces) === undefined;
  return {
    fault: entry.unfit,
    role: isPage ? "page" : code && !guessed && !isAttachment ? "code" : undefined,
    timing: entry.timing ?? (document && timingOf(document)),
  };
}
