// The small interface that native and bundled pandoc share.

export type Call = {
  /** Everything pandoc may read, by flat name. It runs nowhere near the source. */
  files: Record<string, string | Uint8Array>;
  input: string;
  from: string;
  to: "html5" | "markdown-smart";
  template?: string;
  metadataFile?: string;
  filters?: string[];
  bibliography?: string[];
  csl?: string | undefined;
  /** Stops the reader from following include directives. */
  sandbox?: boolean;
};

export type Outcome =
  | { status: "done"; output: string; warnings: string[] }
  | { status: "failed"; message: string }
  | { status: "timed-out" };

export type Watch = {
  /** How long pandoc may go without printing. */
  seconds: number;
  onPrint?: (text: string) => void;
};

export type Engine = {
  kind: "native" | "bundled";
  version: string;
  /** Tells one pandoc from another without starting it. */
  fingerprint: string;
  /** Checks a version that was only remembered, and says whether it held. */
  confirmVersion(): Promise<boolean>;
  run(call: Call, watch: Watch): Promise<Outcome>;
  close(): Promise<void>;
};

export const OUTPUT_FILE = "pandoc-output";

export function isAtLeast(version: string, wanted: string): boolean {
  const have = version.split(".").map(Number);
  const differences = wanted.split(".").map((part, at) => (have[at] ?? 0) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** Turns off what codeshelf does itself, alike on every version: metadata, anchors and alerts. */
export function readerFor(dialect: string, version: string): string {
  const base = /^[a-z_]+/.exec(dialect)?.[0] ?? dialect;
  const own = dialect.slice(base.length);
  if (base.startsWith("markdown"))
    return `${base}${own}-yaml_metadata_block-pandoc_title_block-mmd_title_block+raw_attribute`;
  const gitHub =
    base === "gfm" ? `+tex_math_dollars-gfm_auto_identifiers${isAtLeast(version, "3.1.9") ? "-tex_math_gfm" : ""}` : "";
  return `${base}${gitHub}${own}${isAtLeast(version, "3.1.10") ? "-alerts" : ""}-yaml_metadata_block+raw_attribute`;
}

export function argumentsFor(call: Call, version: string): string[] {
  const each = (flag: string, values: (string | undefined)[] = []): string[] =>
    values.flatMap((value) => (value ? `--${flag}=${value}` : []));
  return [
    `--from=${call.from}`,
    `--to=${call.to}`,
    "--standalone",
    "--wrap=none",
    "--preserve-tabs",
    "--mathml",
    "--eol=lf",
    isAtLeast(version, "3.8") ? "--syntax-highlighting=none" : "--no-highlight",
    ...each("template", [call.template]),
    ...each("metadata-file", [call.metadataFile]),
    ...each("lua-filter", call.filters),
    ...(call.bibliography?.length
      ? ["--citeproc", ...each("bibliography", call.bibliography), ...each("csl", [call.csl])]
      : []),
    ...(call.sandbox ? ["--sandbox"] : []),
    call.input,
  ];
}

/** The same call in the form of a defaults file, which the bundled pandoc takes. */
export function defaultsFor(call: Call): Record<string, unknown> {
  const cites = Boolean(call.bibliography?.length);
  return {
    from: call.from,
    to: call.to,
    standalone: true,
    wrap: "none",
    "preserve-tabs": true,
    "html-math-method": { method: "mathml" },
    "syntax-highlighting": "none",
    template: call.template,
    "metadata-files": call.metadataFile && [call.metadataFile],
    filters: [...(call.filters ?? []), ...(cites ? ["citeproc"] : [])],
    ...(cites && { bibliography: call.bibliography, csl: call.csl }),
    "input-files": [call.input],
    "output-file": OUTPUT_FILE,
  };
}
