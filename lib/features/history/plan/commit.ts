// A commit as template variables.

import type { DataMap } from "../../../core/yaml.ts";
import type { Commit } from "../../../model/commits.ts";
import { dateOrNothing } from "../../../parse/prose/dates.ts";
import type { Context, View } from "../../../plan/context.ts";
import { commitLink } from "../../../plan/forge-links.ts";
import { dateText } from "../../../plan/strings.ts";

export const CHANGE_STRINGS: Record<Commit["kind"], string> = {
  added: "added",
  updated: "updated",
  moved: "moved",
  retired: "deprecated",
  removed: "removed",
};

export function commitVariables(context: Context, { id, time, subject }: Commit, { strings }: View): DataMap {
  const moment = dateOrNothing(time);
  return {
    commit: id.slice(0, 7),
    commitLink: commitLink(context, id),
    subject: subject || undefined,
    date: moment?.day,
    dateText: dateText(strings, moment),
  };
}
