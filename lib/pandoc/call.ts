// The small interface that native and bundled pandoc share.

export type Call = {
  /** Every file that pandoc may read, by name. It runs in a folder of its own, with no access to the source. */
  files: Record<string, string | Uint8Array>;
  input: string;
  from: string;
  to: string;
  writerOptions?: Record<string, string | number> | undefined;
  template?: string;
  metadataFile?: string;
  filters?: string[];
  bibliography?: string[];
  csl?: string | undefined;
  /** Stops the reader from following include directives. */
  sandbox?: boolean;
  /** The text that a filter prints after each result. The bundled pandoc flushes its output only then. */
  separator?: string;
};

/** `type` and `line` are as in pandoc's JSON log. */
export type Warning = { type: string | undefined; line: number | undefined; text: string };

export type Outcome =
  | { status: "done"; output: string; warnings: Warning[] }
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
  /** Prepares to run. If the version came from the cache, checks it and returns whether it was right. */
  confirmVersion(): Promise<boolean>;
  /** Starts pandoc while the sources are being read, for a build that is sure to need it. */
  warmUp(): void;
  run(call: Call, watch: Watch): Promise<Outcome>;
  close(): Promise<void>;
};

export const OLDEST = "2.17";
export const OUTPUT_FILE = "pandoc-output";

/** The `timeout` setting applies to each this many characters, so that a page never times out only for being long. */
const CHARACTERS_PER_TIMEOUT = 500_000;

export function secondsAllowed(timeout: number, characters: number): number {
  return timeout * Math.max(1, Math.ceil(characters / CHARACTERS_PER_TIMEOUT));
}

export function isAtLeast(version: string, wanted: string): boolean {
  const have = version.split(".").map(Number);
  const differences = wanted.split(".").map((part, at) => (have[at] ?? 0) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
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
    ...Object.entries(call.writerOptions ?? {}).flatMap(([name, value]) => each(name, [String(value)])),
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
    "data-dir": ".",
    standalone: true,
    wrap: "none",
    "preserve-tabs": true,
    "html-math-method": { method: "mathml" },
    "syntax-highlighting": "none",
    ...call.writerOptions,
    template: call.template,
    "metadata-files": call.metadataFile && [call.metadataFile],
    filters: [...(call.filters ?? []), ...(cites ? ["citeproc"] : [])],
    ...(cites && { bibliography: call.bibliography, csl: call.csl }),
    "input-files": [call.input],
    "output-file": OUTPUT_FILE,
  };
}
