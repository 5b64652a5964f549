// A format for code that a feature reads by itself.

/** The Markdown that a file starts with, and the title from its metadata. */
export type Opening = {
  title: string;
  markdown: string;
  /** Why the file cannot be read, and what to do about it. */
  fault?: string;
};

/** Code that is stored inside another format, such as JSON, and so has no header comment. */
export type CodeFormat = {
  holds(path: string): boolean;
  /** The card's title and description are taken from this. */
  opening(source: string): Opening;
  /** What the search indexes, and the language by which it finds definitions in that. */
  search: { text(source: string): string; language: string };
};
