// A parsed file as plain data for the record, and back.

import { derived, sealed, sealOf, unsealed } from "../core/sealed.ts";
import type { Entry, ParsedFile } from "../parse/entry.ts";
import type { Document, DocumentSource } from "../parse/prose/document.ts";
import { sealedContents } from "../read/sources.ts";

/** Plain data stands in the place of each sealed value. The keys keep their order, on which hashes depend. */
export type StoredFile = Omit<ParsedFile, "entry"> & {
  entry: Omit<Entry, "contents" | "bytes" | "document"> & {
    contents: { size: number; hash: string };
    document?: Omit<Document, "body" | "source"> & { body: { hash: string }; source: DocumentSource };
  };
};

/** Undefined for a file that must be parsed each time. */
export function toStored({ entry, conversion, problems }: ParsedFile): StoredFile | undefined {
  const { contents, document, unfit } = entry;
  // A conversion depends on the pandoc too, and no part of a private key is to be copied anywhere.
  if (conversion || unfit || document?.written) return undefined;
  const plain = { ...entry, contents: { size: unsealed(contents).size, hash: sealOf(contents) } };
  const text = document && { ...document, body: { hash: sealOf(document.body) }, source: unsealed(document.source) };
  return { problems, entry: text ? { ...plain, document: text } : (plain as StoredFile["entry"]) };
}

/** `file` is where the contents are read from, should they be needed. */
export function fromStored({ entry, problems }: StoredFile, file: string): ParsedFile {
  const { contents, document } = entry;
  const revived = { ...entry, ...sealedContents(file, contents.size, contents.hash) } as Entry;
  if (!document) return { entry: revived, problems };
  const body = sealed(document.source.body, document.body.hash);
  return {
    entry: { ...revived, document: { ...document, body, source: derived(body, () => document.source) } },
    problems,
  };
}
