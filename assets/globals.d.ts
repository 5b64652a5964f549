// What the site's classic scripts share through `window`, as browsers refuse modules on file://, and the files of the
// search's index, which lib/search/ writes.

/** search/segments.js. `pieces` holds, for each item, how many pieces of text it has. */
type SearchList = {
  shards: number;
  keyLength: number;
  itemsPerFile: number;
  piecesPerFile: number;
  /** The word lengths that have a spellings file. Absent if the index is small enough to load whole. */
  spellings?: number[];
  segments: { name: string; pieces: number[]; boosts: number[] }[];
  strings: Record<string, string | undefined>;
  synonyms: string[][];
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
  kind: "code" | "extract" | "prose";
  name?: string;
  anchor?: string;
  url?: string;
  link?: string;
  firstLine: number;
  defining: number[];
  text: string;
};

/** A segment's line in search/heads-N.js or terms-N.js, with the terms spelt out. */
type SearchShard = { itemOfPlace: number[]; terms: string[]; postings: string[] };

/**
 * For each item: a word's weight in its head (title and header) and in its text, and the best piece to quote, counted
 * from 1.
 */
type SearchMatch = { heads: Float32Array; texts: Float32Array; pieces: Int32Array; terms: Set<string> };

/** A word of the query. An optional one, such as "up", improves the rank but is not required. */
type SearchWord = {
  text: string;
  term: string;
  parts: string[];
  isOptional: boolean;
  isLiteral: boolean;
  isLast: boolean;
};

/** What was found for a word. `instead` is the spelling that was searched, and `also` lists the synonyms found. */
type SearchFinding = {
  word: SearchWord;
  scores: Float32Array;
  /** For each item: 1 if the word is only in its text, 2 if it is in its head. */
  held: Uint8Array;
  pieces: Int32Array;
  terms: string[];
  instead?: string | undefined;
  also: string[];
  /** False if it was looked up in heads only. */
  isComplete: boolean;
};

/**
 * Text that must occur exactly. `pieces` maps each candidate item to the pieces that may hold the text; 0 is its head.
 */
type SearchLiteral = { text: string; pattern: RegExp; pieces: Map<number, number[]> };

/** What to mark in a text: matches of `patterns`, and `terms`. Those in `starts` may also start a longer word. */
type SearchMarks = { terms: string[]; starts: string[]; patterns: RegExp[] };

/** The first `whole` of `items` hold all of the query. The rest are near misses. */
type SearchAnswer = SearchMarks & {
  items: number[];
  whole: number;
  findings: SearchFinding[];
  literals: SearchLiteral[];
};

/** search/language.js: a stemmer for English and one for the site's language, and their filler words. */
type SearchLanguage = { stemmers: ((word: string) => string)[]; fillers: string[] };

/** A matching line or passage. `isApart` marks a slide or a picture, which its page does not show when it opens. */
type SearchQuote = { text: string; link: string; isApart: boolean; line?: number; name?: string | undefined };

/** What search.js offers to the scripts of every page. */
type SearchScript = {
  start(form: HTMLFormElement, finder: HTMLElement | null): Promise<void>;
  openSieve(): Promise<ReturnType<typeof import("./site/search/sieve.js").openSieve>>;
};

interface Window {
  codeshelf: {
    /** The address of the site's root folder. */
    root: string;
    loadScript(name: string): Promise<unknown>;
    part<Kind extends Element = HTMLElement>(parent: ParentNode, selector: string): Kind;
    fromTemplate(parent: ParentNode, selector: string): HTMLElement;
    /** After Back, scrolls to the card or result that was followed. */
    returnToPlace?: () => void;
    /** Each file of the index hands its data to this. */
    take?: (data: unknown) => void;
    /** Loads search.js, once. */
    loadSearch(): Promise<SearchScript>;
    search?: SearchScript;
  };
}
