// What must be known about a path to decide whether it is published.

import type { Entry } from "../../parse/entry.ts";
import { type Timing, timingOf } from "../../parse/prose/timing.ts";
import type { Reason } from "./reasons.ts";

export type FileFacts = {
  path: string;
  kind: "file" | "folder" | "missing" | "outside" | "loop" | "dangling";
  /** The scan listed it, so the rules on names have already been applied. */
  isListed: boolean;
  /** A reason to leave it out that was found by reading it, such as a private key. */
  fault?: Reason | undefined;
  /** Whether it is a page, certainly code, or neither. */
  role?: "page" | "code" | undefined;
  /** Its draft status and date. Set for a page, and for a file with front matter that is copied as it is. */
  timing?: Timing | undefined;
  /** What it is a symlink to. */
  target?: FileFacts | undefined;
  /** It is reached through a symlink to a folder. */
  isBelowLink?: boolean;
  /** For a backup such as `a.md.bak`, the file that it is a copy of. */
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
