// Bounds on input, far above real use. docs/reference.md lists them.

export const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  fileBytes: 1024 * MEGABYTE,
  /** Pages, templates and settings files. */
  textBytes: 5 * MEGABYTE,
  /** Larger source files are offered for download only. */
  listingBytes: MEGABYTE,
  /** All the sources shown on one multi-file resource's page. */
  listingBytesPerPage: 3 * MEGABYTE,
  zipBytes: 200 * MEGABYTE,
  /** The zip of a script with all it needs, and all such zips together. */
  kitBytes: 32 * MEGABYTE,
  kitBytesPerSite: 1024 * MEGABYTE,
  folderDepth: 64,
  /** Quotes, lists and HTML elements inside each other in a page. */
  nestingDepth: 512,
  headerLines: 2000,
  headerCharacters: 200_000,
  /** Values and characters in a YAML or JSON document, once its aliases are expanded. */
  dataValues: 100_000,
  dataCharacters: 5 * MEGABYTE,
  dataDepth: 50,
} as const;

export function describeSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  if (bytes < MEGABYTE) return `${Math.round(bytes / 1024)} kB`;
  return `${Number((bytes / MEGABYTE).toFixed(1))} MB`;
}
