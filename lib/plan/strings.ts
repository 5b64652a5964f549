// The interface's words, in the page's language.

import { memoize, ownValue } from "../core/collections.ts";
import { parseYaml } from "../core/yaml.ts";
import type { Moment } from "../parse/prose/dates.ts";
import type { Settings } from "../settings/schema.ts";
import type { Theme } from "./types.ts";

export type Strings = Record<string, string>;

const stringsIn = memoize((yaml: string) => (parseYaml(yaml) as { data: Strings }).data);

/** English fills in for what a language, and then the `strings` setting, leave out. */
export function stringsFor(theme: Theme, { language, strings }: Settings): Strings {
  const shipped = (tag: string): Strings =>
    stringsIn(ownValue(theme.strings, `${tag.split("-")[0]?.toLowerCase()}.yaml`) ?? "{}");
  return { ...shipped("en"), ...shipped(language), ...strings };
}

function fill(pattern: string | undefined, values: Record<string, string | number | undefined>): string {
  return (pattern ?? "").replace(/\{(\w+)\}/g, (whole, name: string) => String(ownValue(values, name) ?? whole));
}

export function countText(
  strings: Strings,
  noun: "resource" | "category" | "page" | "file" | "picture" | "earlierCommit" | "moreResource",
  count: number,
): string {
  return fill(strings[count === 1 ? `${noun}One` : `${noun}Many`], { count });
}

export function pageNumberText(strings: Strings, number: number, count: number): string {
  return fill(strings["pageNumber"], { number, count });
}

export function monthsIn(strings: Strings): string[] {
  return (strings["months"] ?? "").split(",").map((name) => name.trim());
}

const dateWriterOf = memoize((strings: Strings) => {
  const months = monthsIn(strings);
  return memoize((date: string) =>
    fill(strings["dateFormat"], {
      year: date.slice(0, 4),
      month: months[Number(date.slice(5, 7)) - 1],
      day: Number(date.slice(8)),
    }),
  );
}, new WeakMap());

export function dateText(strings: Strings, moment: Moment | undefined): string | undefined {
  return moment && dateWriterOf(strings)(moment.day);
}
