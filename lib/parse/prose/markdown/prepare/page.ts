// What the steps of the preparation know of the whole page.

export type Page = {
  markdown: string;
  /** Whether the dialect has pandoc's extension of this name. */
  has(extension: string): boolean;
  /** Whether it defines the link `[label]`. */
  defines(label: string): boolean;
};

/** A label is never shown, and no escape works in it, so its dollars give way to a sign that starts no formula. */
export function safeLabel(label: string): string {
  return label.replaceAll("$", "\uff04");
}
