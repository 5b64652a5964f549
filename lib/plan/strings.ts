// The interface's words, in the page's language.

import { ownValue } from "../core/collections.ts";
import type { Moment } from "../parse/dates.ts";
import type { Settings } from "../settings/schema.ts";
import type { Theme } from "./types.ts";

export type Strings = Record<string, string>;

/** English fills in for what a language, and then the `strings` setting, leave out. */
export function stringsFor(theme: Theme, { language, strings }: Settings): Strings {
  const shipped = ownValue(theme.strings, `${language.split("-")[0]?.toLowerCase()}.yaml`);
  return { ...theme.strings["en.yaml"], ...shipped, ...strings };
}

function fill(pattern: string | undefined, values: Record<string, string | number | undefined>): string {
  return (pattern ?? "").replace(/\{(\w+)\}/g, (whole, name: string) => String(ownValue(values, name) ?? whole));
}

export function countText(strings: Strings, noun: "resource" | "page" | "file", count: number): string {
  return fill(strings[count === 1 ? `${noun}One` : `${noun}Many`], { count });
}

export function pageNumberText(strings: Strings, number: number, count: number): string {
  return fill(strings["pageNumber"], { number, count });
}

export function dateText(strings: Strings, moment: Moment | undefined): string | undefined {
  if (!moment) return undefined;
  const [year, month, day] = moment.day.split("-").map(Number);
  return fill(strings["dateFormat"], { year, day, month: strings["months"]?.split(",")[(month ?? 1) - 1]?.trim() });
}
