// Whether a file could run a script when a browser opens it directly.
//
// This searches the text instead of parsing it, since a script could hide where our parser and the browser's disagree.
// So it has false positives, such as a script in a comment.

import { decodeHTML } from "entities/decode";
import { lookup } from "mrmime";
import { LIMITS } from "../core/limits.ts";
import { extensionOf } from "../core/paths.ts";
import { lineAt, shorten } from "../core/text.ts";

export type ActiveContent = { cause: string; line?: number };

/** These hold markup in a form that cannot be searched. */
const PACKED = ["svgz", "mht", "mhtml", "eml"];
/** A host that knows no type for a file may send none, and the browser then guesses from its start. */
const LOOKS_LIKE_MARKUP = /^(?:\xef\xbb\xbf)?\s*<(?:[a-z!]|\?xml)|^(?:\xff\xfe<\0|\xfe\xff\0<)/i;
/** With entities or a stylesheet, XML can expand to any markup. */
const REWRITING = /<!(?:ENTITY|ATTLIST)|<\?xml-stylesheet/i;
/** Outside these namespaces, XML is only data. */
const WEB_NAMESPACE = /w3\.org\/(?:1999\/xhtml|2000\/svg|1998\/Math)/i;
const ACTIVE_MARKUP =
  /<(?:[^\s<>:]*:)?(?:script|[a-z]*frame|embed|object|applet|portal|handler)(?![\w-])|(?<=[\s"'/])on[a-z]{3,}(?=\s*=)/i;
const SCRIPT_ADDRESS = /[="';,(](?:java|vb)script:/i;

function foundIn(text: string, pattern: RegExp): ActiveContent | undefined {
  const found = pattern.exec(text);
  return found ? { cause: `it holds "${shorten(found[0], 40)}"`, line: lineAt(text, found.index) } : undefined;
}

const isXmlType = (type: string | undefined): boolean => /[/+]xml$/.test(type ?? "");

/** False if the name alone shows that no browser would run it, so that the file need not be read. */
export function mayBeActive(path: string): boolean {
  const type = lookup(path.toLowerCase());
  return PACKED.includes(extensionOf(path)) || type === undefined || isXmlType(type) || type === "text/html";
}

/** `bytes` is the whole file, or the start of one that is over the text limit. */
export function activeContentOf(path: string, bytes: Uint8Array): ActiveContent | undefined {
  if (!mayBeActive(path)) return undefined;
  if (PACKED.includes(extensionOf(path))) return { cause: "its format cannot be searched" };
  const type = lookup(path.toLowerCase());
  const text = Buffer.from(bytes).toString("latin1");
  // Apache takes the type from an earlier extension, as in `a.html.old`.
  if (
    type === undefined &&
    !/\.(?:[sx]?html?|xht|svg|xml)\./i.test(path) &&
    !LOOKS_LIKE_MARKUP.test(text.slice(0, 2048))
  )
    return undefined;
  if (bytes.length > LIMITS.textBytes) return { cause: "it is too large to be searched" };
  // UTF-16 and ISO-2022-JP can spell a tag in other bytes.
  if (text.includes("\0") || text.includes("\x1b")) return { cause: "its encoding cannot be searched" };
  const rewriting = foundIn(text, REWRITING);
  if (rewriting) return rewriting;
  // Browsers skip white space and control characters when they read a scheme.
  const plain = decodeHTML(text).replace(/[\0- ]/g, "");
  if (isXmlType(type) && !WEB_NAMESPACE.test(plain)) return undefined;
  return (
    foundIn(text, ACTIVE_MARKUP) ?? (SCRIPT_ADDRESS.test(plain) ? { cause: "it holds a script's address" } : undefined)
  );
}
