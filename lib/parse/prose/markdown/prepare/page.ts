// What the steps of the preparation know of the whole page.

export type Page = {
  markdown: string;
  /** Whether the dialect has pandoc's extension of this name. */
  has(extension: string): boolean;
  /** Whether it defines the link `[label]`. */
  defines(label: string): boolean;
};

/**
 * Escapes do not work in a label, so its dollars become full-width ones, which start no formula. Labels are never
 * shown.
 */
export function safeLabel(label: string): string {
  return label.replaceAll("$", "\uff04");
}
