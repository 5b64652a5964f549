// A Jupyter notebook's cells, with the outputs that were saved in them. Nothing is run.

import { isRecord } from "../../core/collections.ts";
import { extensionOf } from "../../core/paths.ts";
import { asShown } from "./terminal.ts";

/** `html` and `markdown` are the notebook's own markup, and as untrusted as a README's. */
export type CellOutput =
  | { kind: "text" | "error" | "markdown"; text: string }
  /** A chart or a widget that only its own script could draw. */
  | { kind: "interactive"; text: string }
  | { kind: "html"; html: string; text: string }
  | { kind: "image"; mediaType: string; base64: string; text: string };

export type Cell = {
  kind: "markdown" | "code" | "raw";
  source: string;
  outputs: CellOutput[];
  /** The pictures that were pasted into it, with `data:` addresses. */
  attachments?: { name: string; address: string }[];
};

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

/** `form` gives the saved text of a media type, or of format 3's short name for it. */
function pictureIn(
  form: (mediaType: string, short: string) => string,
): { mediaType: string; base64: string } | undefined {
  for (const short of ["png", "jpeg", "gif", "webp"]) {
    const base64 = form(`image/${short}`, short).replace(/\s/g, "");
    if (/^[\w+/=]+$/.test(base64)) return { mediaType: `image/${short}`, base64 };
  }
  const svg = form("image/svg+xml", "svg");
  // An output holds the SVG itself, and an attachment its base64.
  const base64 = /^[\w+/=\s]+$/.test(svg) ? svg.replace(/\s/g, "") : Buffer.from(svg).toString("base64");
  return svg ? { mediaType: "image/svg+xml", base64 } : undefined;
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
  const picture = pictureIn(form);
  if (picture) return [{ kind: "image", ...picture, text }];
  const html = form("text/html", "html");
  if (html) return [{ kind: "html", html, text }];
  const markdown = form("text/markdown", "md") || form("text/latex", "latex");
  if (markdown) return [{ kind: "markdown", text: markdown }];
  // Libraries also save outputs that only load their code, such as `application/vnd.bokehjs_load.v0+json`.
  if (Object.keys(data).some((type) => type.startsWith("application/vnd.") && !/_load|intrinsic/.test(type)))
    return [{ kind: "interactive", text }];
  if (data["application/json"] !== undefined)
    return [{ kind: "text", text: JSON.stringify(data["application/json"], undefined, 2) }];
  return text ? [{ kind: "text", text }] : [];
}

/** A program's output is saved in the pieces in which it arrived, and one line may run through several. */
function withStreamsJoined(outputs: Data[]): Data[] {
  const streamOf = (output: Data | undefined): unknown =>
    output?.["output_type"] === "stream" && (output["name"] ?? output["stream"] ?? true);
  const joined: Data[] = [];
  for (const output of outputs) {
    const last = joined.at(-1);
    if (last && streamOf(output) && streamOf(output) === streamOf(last))
      last["text"] = textOf(last["text"]) + textOf(output["text"]);
    else joined.push({ ...output });
  }
  return joined;
}

function attachmentsOf(cell: Data): Pick<Cell, "attachments"> {
  const attachments = Object.entries(recordOf(cell["attachments"])).flatMap(([name, bundle]) => {
    const picture = pictureIn((mediaType) => textOf(recordOf(bundle)[mediaType]));
    return picture ? { name, address: `data:${picture.mediaType};base64,${picture.base64}` } : [];
  });
  return attachments.length > 0 ? { attachments } : {};
}

function cellOf(cell: Data): Cell {
  const type = cell["cell_type"];
  const source = textOf(cell["source"] ?? cell["input"]).replaceAll("\r\n", "\n");
  if (type === "code")
    return { kind: "code", source, outputs: withStreamsJoined(recordsOf(cell["outputs"])).flatMap(outputOf) };
  if (type !== "heading")
    return { kind: type === "markdown" ? "markdown" : "raw", source, outputs: [], ...attachmentsOf(cell) };
  const level = [1, 2, 3, 4, 5, 6].find((each) => each === cell["level"]) ?? 1;
  return { kind: "markdown", source: `${"#".repeat(level)} ${source}`, outputs: [] };
}

/** Python writes `NaN` and `Infinity` into a chart's data, and Jupyter reads them, but they are not JSON. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    let isInString = false;
    const mended = text.replace(/\\.|"|NaN|-?Infinity/g, (token) => {
      if (token === '"') isInString = !isInString;
      return isInString || token === '"' ? token : "null";
    });
    return JSON.parse(mended);
  }
}

/** Reads formats 3 and 4. Undefined for anything else, such as a file that was cut short. */
export function readNotebook(text: string): Notebook | undefined {
  let notebook: Data;
  try {
    notebook = recordOf(parseJson(text));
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
