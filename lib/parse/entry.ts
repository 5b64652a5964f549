// The parse stage's result for one file.

import { decodeText } from "../core/decode.ts";
import type { Problem } from "../core/problem.ts";
import { derivedUncached, type Sealed } from "../core/sealed.ts";
import type { Chore } from "./code/chores.ts";
import type { Code } from "./code/code.ts";
import type { About } from "./code/description/about.ts";
import type { Snippet } from "./prose/snippet.ts";
import type { Document } from "./prose/document.ts";
import type { Timing } from "./prose/timing.ts";
import type { License } from "./code/license/mod.ts";
import type { Attributes } from "./code/attributes.ts";
import type { Need } from "./code/needs.ts";
import type { Packaging } from "./code/packaging.ts";
import type { Picture } from "./picture/mod.ts";
import type { Unfit } from "./unfit-files.ts";

export type ShownPicture = { path: string; contents: Sealed<unknown> };

/** How a file in an unknown language reads as a script. The collection's other headers decide whether it is one. */
export type PossibleScript = { code: Code; packaging: Packaging | undefined };

export type Entry = {
  path: string;
  /** Sealed with the hash of the whole file. */
  contents: Sealed<{ size: number }>;
  /** Read from the disk each time that it is unsealed, as no build holds all code in memory. */
  bytes: Sealed<Uint8Array>;
  /** Rounded down to 16 kB, so that few edits change it. */
  roughSize: number;
  /** The folder of the multi-file resource that it belongs to. */
  bundle: string | undefined;
  code?: Code;
  /** It is code only by a guess, so findings on it are notes. */
  guessed?: boolean;
  chore?: Chore | undefined;
  /** What a script or a requirements file declares that it needs. */
  needs?: Need[] | undefined;
  /** The files that it loads or names but that are not published, and so are missing from its download. */
  lacks?: string[];
  /** Set if the file's exact bytes can be rebuilt from its listing: how they differ, such as `bom crlf`. */
  textForm?: string | undefined;
  packaging?: Packaging | undefined;
  /** It is an Arduino or Processing file that defines `setup()`. */
  startsSketch?: boolean | undefined;
  attributes?: Attributes;
  /** Set if `.gitattributes` or the rest of the collection made it code. */
  codeBy?: "attributes" | "house style" | "style sheet";
  possibleScript?: PossibleScript | undefined;
  /** It looks like code, but is in no known language. */
  looksLikeCode?: boolean;
  /** The file that it is a symlink to. */
  linksTo?: string | undefined;
  /** The scripts and styles of a hand-made index.html. */
  loads?: string[];
  document?: Document;
  unfit?: Unfit | undefined;
  /** Set for a file that looks like a page but is copied as it is. */
  timing?: Timing | undefined;
  /** Set where `snippets` makes its document a card. */
  snippet?: Snippet;
  /** Set if its document is used only as the introduction of this folder, and gets no page of its own. */
  introduces?: string;
  /** The hidden pictures that its document shows. */
  shows?: ShownPicture[];
  /** What a README or a manual page says about scripts. */
  about?: About;
  /** Set for a licence file. */
  license?: License;
  picture?: Picture | undefined;
};

export type ParsedFile = {
  entry: Entry;
  /** The cache key of a document that pandoc converted. */
  conversion?: string | undefined;
  problems: Problem[];
};

export function fileTextOf({ bytes }: Entry): Sealed<string> {
  return derivedUncached(bytes, decodeText);
}
