// Metadata in XML elements, which some host programs expect inside a script: `<author>Ada</author>`.

import { decodeHTML } from "entities";
import type { Finding } from "../../../core/fact.ts";
import { lineAt } from "../../../core/text.ts";

const SEARCHED = 20_000;
const ELEMENT = /<(description|author|version|licen[sc]e)(?: [^<>]{0,300})?>([^<>]{1,1000})<\/\1>/gi;

/** One such element may be sample data, so a script must have two kinds of them. */
export function elementIn(source: string, name: "description" | "author" | "version"): Finding<string>[] {
  if (!source.includes("</")) return [];
  const found = [...source.slice(0, SEARCHED).matchAll(ELEMENT)];
  const kinds = new Set(found.map(([, kind = ""]) => kind.toLowerCase()));
  const element = found.find(([, kind = ""]) => kind.toLowerCase() === name);
  if (!element || kinds.size < 2) return [];
  return [{ value: decodeHTML(element[2] ?? "").trim(), line: lineAt(source, element.index), rule: "an XML element" }];
}
