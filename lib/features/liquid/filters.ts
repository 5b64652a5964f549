// Liquid's filters, without those that depend on the clock, the time zone, the locale or chance.

import { defaultOperators, type Liquid, type Operators, toValue } from "liquidjs";
import { parseDate } from "../../parse/prose/dates.ts";

const WITHOUT = ["sample", "date_to_xmlschema", "date_to_rfc822", "date_to_string", "date_to_long_string"];
/** These become no-ops, since every value is escaped anyway and would be escaped twice. */
const ESCAPING = ["escape", "escape_once", "xml_escape"];
const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

/** As strftime, on the day and the time as they were written. */
function formatDate(value: unknown, format: unknown, months: string[]): string {
  const written = String(toValue(value) ?? "");
  if (written === "") return "";
  if (/^(?:now|today)$/i.test(written))
    throw new Error(`the date "${written}" would change the page with every build; write a date`);
  const moment = parseDate(written);
  if (!("day" in moment)) throw new Error(moment.fault);
  const [Y = "", m = "", d = "", H = "", M = "", S = ""] = moment.timestamp.split(/\D/);
  const B = months[Number(m) - 1] ?? "";
  const A = WEEKDAYS[new Date(moment.day).getUTCDay()] ?? "";
  const parts = new Map(
    Object.entries({
      ...{ Y, m, d, H, M, S, B, A, y: Y.slice(2), e: d.replace(/^0/, " "), b: B.slice(0, 3), a: A.slice(0, 3) },
      ...{ I: String(Number(H) % 12 || 12).padStart(2, "0"), p: Number(H) < 12 ? "AM" : "PM" },
      ...{ F: moment.day, T: `${H}:${M}:${S}`, "%": "%" },
    }),
  );
  return String(toValue(format) ?? "%F").replace(/%(-?)(.)/g, (whole, unpadded: string, name: string) => {
    const part = parts.get(name);
    if (part === undefined) throw new Error(`the date format has no ${whole}; use %${[...parts.keys()].join(" %")}`);
    return unpadded ? part.replace(/^[0 ](?=\d)/, "") : part;
  });
}

export function setFilters(liquid: Liquid, months: () => string[]): void {
  for (const name of WITHOUT) liquid.unregisterFilter(name);
  for (const name of ESCAPING) liquid.registerFilter(name, (value: unknown) => value);
  liquid.registerFilter("date", (value: unknown, format: unknown) => formatDate(value, format, months()));
}

/** Our YAML reads `2` as a string, so comparisons treat `2` and `"2"` as equal. */
function loosely(name: "==" | "!="): Operators[string] {
  const compare = defaultOperators[name] as (left: unknown, right: unknown, context: unknown) => boolean;
  const asText = (value: unknown): unknown => (typeof value === "number" ? String(value) : value);
  return (left: unknown, right: unknown, context: unknown) => compare(asText(left), asText(right), context);
}

export const OPERATORS: Operators = { ...defaultOperators, "==": loosely("=="), "!=": loosely("!=") };
