// What the site's classic scripts share through `window`, as browsers refuse modules on file://, and the files of the
// search's index, which lib/search/ writes.

/** search/segments.js. `pieces` holds, for each item, how many pieces of text it has. */
type SearchList = {
  shards: number;
  keyLength: number;
  itemsPerFile: number;
  piecesPerFile: number;
  /** The lengths for which there is a file of spellings. Without them, the index is small enough to load whole. */
  spellings?: number[];
  segments: { name: string; pieces: number[] }[];
};

/** An entry of search/facets.js. A set holds positions in `values`. */
type SearchFacet = {
  key: string;
  label: string;
  values: string[];
  names?: string[];
  sets: number[][];
  setOfItem: number[];
};

type SearchFilter = SearchFacet & { chosen: Set<string> };
type SearchIndex = Awaited<ReturnType<typeof import("./site/search/files.js").openIndex>>;
type SearchWordPart = import("../lib/search/words.js").WordPart;

/** An entry of a segment's items-N.js. */
type SearchRow = [title: string, url: string, description: string, path: string, systems: string[]];

/** An entry of a segment's text-N.js. `defining` holds the lines on which something is defined. */
type SearchPiece = {
  kind: "code" | "notebook" | "prose";
  name?: string;
  anchor?: string;
  firstLine: number;
  defining: number[];
  text: string;
};

/** A segment's line in search/terms-N.js, with the terms spelt out. */
type SearchShard = { itemOfPlace: number[]; terms: string[]; postings: string[] };

/** For each item: its score, and the piece that matches best, counted from 1. `terms` are to be marked. */
type SearchMatch = { scores: Float32Array; pieces: Int32Array; levels: Uint8Array; terms: string[] };

/** The items, best first, and the match of each word. */
type SearchAnswer = { items: number[]; matches: SearchMatch[] };

/** A matching line or passage. */
type SearchQuote = { text: string; fragment: string; line?: number; name?: string | undefined };

interface Window {
  codeshelf: {
    loadScript(name: string): Promise<unknown>;
    part<Kind extends Element = HTMLElement>(parent: ParentNode, selector: string): Kind;
    fromTemplate(parent: ParentNode, selector: string): HTMLElement;
    /** Each file of the index hands its data to this. */
    take?: (data: unknown) => void;
    startSearch?: (form: HTMLFormElement, finder: HTMLElement | null) => Promise<void>;
  };
}
