// Dates as people write them. The day is the one written; no time zone ever moves it.

import { offsetOf } from "./zones.ts";

export type Moment = {
  /** `2020-09-22` */
  day: string;
  /** RFC 3339, in UTC unless an offset was written. */
  timestamp: string;
  milliseconds: number;
};

const MONTHS = [
  /^jan/,
  /^f[eé][bv]/,
  /^m(?:ar|är|rz)/,
  /^a[pv]r/,
  /^ma[yi]/,
  /^jui?n/,
  /^jui?l/,
  /^a(?:ug|oû)/,
  /^sep/,
  /^o[ck]t/,
  /^nov/,
  /^d[eé][cz]/,
];
const TIME =
  /(?:t|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]m)? ?(?:z|utc?|gmt|([a-z]{3,4}))? ?([+-]\d\d(?::?\d\d)?)?(?: \(?[a-z]+\)?)?$/;

type Day = [year: number, month: number, day: number];

const two = (value: number | string): string => String(value).padStart(2, "0");

function readDay(text: string): Day | "ambiguous" | undefined {
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const [a = 0, b = 0, c = 0] = numbers;
  if (/^\d{4}([-/.])\d\d?\1\d\d?$/.test(text)) return [a, b, c];
  if (/^\d{8}$/.test(text)) return [Math.floor(a / 10000), Math.floor(a / 100) % 100, a % 100];
  if (/^\d\d?\. ?\d\d?\. ?\d{4}$/.test(text)) return [c, b, a];
  if (/^\d\d?([-/])\d\d?\1\d{4}$/.test(text)) return b > 12 ? [c, a, b] : a > 12 || a === b ? [c, b, a] : "ambiguous";
  // The French "mardi" (Tuesday) starts like "mars", so the last month-like word counts.
  const months = (text.match(/\p{L}{3,}/gu) ?? []).map((word) => MONTHS.findIndex((month) => month.test(word)) + 1);
  const month = months.findLast(Boolean);
  if (!month || numbers.length !== 2 || Math.max(a, b) < 1000) return undefined;
  return a > b ? [a, month, b] : [b, month, a];
}

/** The moment, or what is wrong with the text. */
export function parseDate(written: string): Moment | { fault: string } {
  // Fast path: a plain ISO date whose day exists in every month.
  if (/^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/.test(written))
    return { day: written, timestamp: `${written}T00:00:00Z`, milliseconds: Date.parse(written) };
  const text = written.trim().toLowerCase().replace(/\s+/g, " ");
  const time = TIME.exec(text);
  const found = readDay(time ? text.slice(0, time.index) : text);
  if (found === "ambiguous")
    return { fault: `the date "${written}" could be day/month or month/day; write it as YYYY-MM-DD` };
  const [, hours = "0", minutes = "00", seconds = "00", half, zone = "", numeric] = time ?? [];
  const hour = half ? (Number(hours) % 12) + (half === "pm" ? 12 : 0) : hours;
  const offset = (numeric ?? offsetOf(zone))?.replace(":", "").padEnd(5, "0").replace(/\d\d$/, ":$&") ?? "Z";
  const day = found ? `${String(found[0]).padStart(4, "0")}-${two(found[1])}-${two(found[2])}` : "";
  const timestamp = `${day}T${two(hour)}:${minutes}:${seconds}${offset}`;
  const milliseconds = Date.parse(timestamp);
  // Date.parse lets 30 February roll over into March.
  const exists = found && !Number.isNaN(milliseconds) && new Date(day).getUTCDate() === found[2];
  return exists ? { day, timestamp, milliseconds } : { fault: `"${written}" is not a date; write it as YYYY-MM-DD` };
}

export function dateOrNothing(written: string | undefined): Moment | undefined {
  const parsed = written === undefined ? undefined : parseDate(written);
  return parsed && "day" in parsed ? parsed : undefined;
}

/** From `2020-09-22-hello.md`, `2020/09/22/hello.md` or `2020/09_22_hello.md`. */
export function dateInPath(path: string): Moment | undefined {
  const found = [...path.matchAll(/(?<=^|\/)(\d{4})[-/_](\d\d)[-/_](\d\d)(?=[-_ ./]|$)/g)].at(-1);
  return found && dateOrNothing(found.slice(1).join("-"));
}

const MONTH_IN_PATH = /(?<=^|\/)((?:19|20)\d\d)\/(\d\d)(\d\d)?[-_ /]/;

/** From `2012/03/hello.md`, `2012/03_hello.md` or `2012/0305_hello.md`. With no day, it is the month's first. */
export function monthInPath(path: string): Moment | undefined {
  const [, year, month, day = "01"] = MONTH_IN_PATH.exec(path) ?? [];
  return year ? dateOrNothing(`${year}-${month}-${day}`) : undefined;
}

export function withoutDatePrefix(name: string): string {
  return name.replace(/^\d{4}-\d\d-\d\d[-_ ](?=.)/, "");
}
