// How a script is called, as its code tells.

/** What cannot be read for sure is absent. */
export type Parameter = {
  /** As it is typed: `-o, --out`, `-Path`, or `add --force` for a subcommand's. */
  name: string;
  type?: string | undefined;
  choices?: string[] | undefined;
  default?: string | undefined;
  required?: boolean | undefined;
  help?: string | undefined;
};

export type Call = { usage?: string | undefined; parameters: Parameter[] };

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
