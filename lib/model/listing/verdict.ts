// Why a file is listed or not, as a value that `codeshelf explain` can print.

import { matcherOf } from "../../core/patterns.ts";
import type { Settings } from "../../settings/schema.ts";
import type { FoundResource, Verdict } from "../types.ts";

/** Whether `list` (true) or `unlist` (false) names a path. Undefined if neither does. */
export type Choice = (path: string) => boolean | undefined;

export function choiceOf({ list, unlist }: Pick<Settings, "list" | "unlist">): Choice {
  const [lists, unlists] = [matcherOf(list), matcherOf(unlist)];
  return (path) => (lists(path) ? true : unlists(path) ? false : undefined);
}

type Listable = { listed: boolean; verdict?: Verdict | undefined };

export function unlist(item: Listable, verdict: Verdict): void {
  Object.assign(item, { listed: false, verdict });
}

export const BY_SETTING: Verdict = { rule: "unlist", reason: 'the setting "unlist" names it' };

/** A rule that gives a reason not to list a resource, or undefined. */
export type Judge = (resource: FoundResource) => Verdict | undefined;
