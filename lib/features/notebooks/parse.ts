// A Jupyter notebook's cells, with the outputs that were saved in them. Nothing is run.

import { isRecord } from "../../core/collections.ts";
import { extensionOf } from "../../core/paths.ts";

/** `html` and `markdown` are the notebook's own markup, and as untrusted as a README's. */
export type CellOutput =
  | { kind: "text" | "error" | "markdown"; text: string }
  | { kind: "html"; html: string; text: string }
  | { kind: "image"; mediaType: string; base64: string; text: string };

export type Cell = { kind: "markdown" | "code" | "raw"; source: string; outputs: CellOutput[] };

export type Notebook = {
  /** The kernel's language in lower case, such as `python`; empty if it names none. */
  language: string;
  title: string;
  cells: Cell[];
};

type Data = Record<string, unknown>;

export function isNotebook(path: string): boolean {
  return extensionOf(path) === "ipynb";
}

function recordOf(value: unknown): Data {
  return isRecord(value) ? value : {};
}

function recordsOf(value: unknown): Data[] {
  return Array.isArray(value) ? value.filter(isRecord) : [];
}

/** Text is saved whole or as a list of lines. */
function textOf(value: unknown, separator = ""): string {
  const parts: unknown[] = Array.isArray(value) ? value : [value];
  return parts.filter((part) => typeof part === "string").join(separator);
}

/** As a terminal would leave it: no colour codes, and only the last state of a progress bar. */
function asShown(text: string): string {
  return (
    text
      // eslint-disable-next-line no-control-regex
      .replace(/\x1b\[[\d;]*[A-Za-z]/g, "")
      .split(/\r?\n/)
      .map((line) => line.split("\r").findLast(Boolean) ?? "")
      .join("\n")
  );
}

function outputOf(output: Data): CellOutput[] {
  if (output["ename"] !== undefined) {
    const text = textOf(output["traceback"], "\n") || textOf([output["ename"], output["evalue"]], ": ");
    return [{ kind: "error", text: asShown(text) }];
  }
  // Format 3 keeps each form on the output itself, under a short name.
  const data = recordOf(output["data"]);
  const form = (mediaType: string, short: string): string => textOf(data[mediaType] ?? output[short]);
  const text = asShown(form("text/plain", "text"));
  for (const short of ["png", "jpeg", "gif"]) {
    const base64 = form(`image/${short}`, short).replace(/\s/g, "");
    if (/^[\w+/=]+$/.test(base64)) return [{ kind: "image", mediaType: `image/${short}`, base64, text }];
  }
  const [svg, html, markdown] = [form("image/svg+xml", "svg"), form("text/html", "html"), form("text/markdown", "md")];
  if (svg) return [{ kind: "image", mediaType: "image/svg+xml", base64: Buffer.from(svg).toString("base64"), text }];
  if (html) return [{ kind: "html", html, text }];
  if (markdown) return [{ kind: "markdown", text: markdown }];
  return text ? [{ kind: "text", text }] : [];
}

function cellOf(cell: Data): Cell {
  const type = cell["cell_type"];
  const source = textOf(cell["source"] ?? cell["input"]).replaceAll("\r\n", "\n");
  if (type === "code") return { kind: "code", source, outputs: recordsOf(cell["outputs"]).flatMap(outputOf) };
  if (type !== "heading") return { kind: type === "markdown" ? "markdown" : "raw", source, outputs: [] };
  const level = [1, 2, 3, 4, 5, 6].find((each) => each === cell["level"]) ?? 1;
  return { kind: "markdown", source: `${"#".repeat(level)} ${source}`, outputs: [] };
}

/** Reads formats 3 and 4. Undefined for anything else, such as a file that was cut short. */
export function readNotebook(text: string): Notebook | undefined {
  let notebook: Data;
  try {
    notebook = recordOf(JSON.parse(text));
  } catch {
    return undefined;
  }
  const saved = notebook["cells"] ?? recordsOf(notebook["worksheets"])[0]?.["cells"];
  if (!Array.isArray(saved)) return undefined;
  const cells = recordsOf(saved);
  const metadata = recordOf(notebook["metadata"]);
  const language =
    recordOf(metadata["language_info"])["name"] ??
    recordOf(metadata["kernelspec"])["language"] ??
    cells.find((cell) => cell["language"])?.["language"];
  return { language: textOf(language).toLowerCase(), title: textOf(metadata["title"]), cells: cells.map(cellOf) };
}
