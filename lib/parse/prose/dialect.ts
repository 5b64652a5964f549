// The `markdown` setting: a dialect of pandoc's, and the extensions that it turns on and off.

const GITHUB_EXTENSIONS = [
  "autolink_bare_uris",
  "emoji",
  "footnotes",
  "pipe_tables",
  "strikeout",
  "task_lists",
  "tex_math_dollars",
];

/** If an extension is named twice, the last one wins. */
export function readDialect(dialect: string): { base: string; switches: Map<string, boolean> } {
  const [base = "", ...switches] = dialect.split(/(?=[+-])/);
  return { base, switches: new Map(switches.map((each) => [each.slice(1), each.startsWith("+")])) };
}

/** For a dialect that starts from `gfm`. */
export function extensionTest(dialect: string): (extension: string) => boolean {
  const { switches } = readDialect(dialect);
  return (extension) => switches.get(extension) ?? GITHUB_EXTENSIONS.includes(extension);
}
