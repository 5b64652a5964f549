// The parse stage's result for one file.

import type { Code } from "./code.ts";
import type { Document } from "./document.ts";
import type { License } from "./license.ts";

export type Entry = {
  path: string;
  size: number;
  hash: string;
  /** The folder of the multi-file resource that it belongs to. */
  bundle: string | undefined;
  code?: Code;
  /** It is code by a guess, so what is wrong with it fails nothing. */
  guessed?: boolean;
  document?: Document;
  /** The cache key of a document that pandoc converted. */
  conversion?: string;
  /** Set for a licence file. */
  license?: License;
};
