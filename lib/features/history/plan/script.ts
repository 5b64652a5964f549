// A script's versions and commits, on its own page.

import type { DataMap } from "../../../core/yaml.ts";
import { commitsOf } from "../../../model/commits.ts";
import { allResources } from "../../../model/lookups.ts";
import type { Resource } from "../../../model/types.ts";
import { plainKey } from "../../../plan/cards/field-roles.ts";
import type { Context, PageSpec, View } from "../../../plan/context.ts";
import type { Planned } from "../../../plan/planned.ts";
import { countText } from "../../../plan/strings.ts";
import { CHANGE_STRINGS, commitVariables } from "./commit.ts";

export const COMMITS_ON_A_PAGE = 20;

type Shown = DataMap & { key: string };

const isChangeLog = (key: string): boolean =>
  /^(?:change ?log|changes|(?:revision |version |change )?history|release ?notes|historie|historique)$/.test(
    plainKey(key),
  );

function historyOf(context: Context, resource: Resource, view: View): DataMap | undefined {
  const commits = commitsOf(resource, context.past);
  const changeLog = resource.fields.flatMap(({ key, value }) => (isChangeLog(key) && value) || []).join("\n");
  if (commits.length === 0 && changeLog === "") return undefined;
  const rest = commits.length - COMMITS_ON_A_PAGE;
  return {
    changeLog: changeLog || undefined,
    commits: commits.slice(0, COMMITS_ON_A_PAGE).map((commit, at) => {
      const before = commits.slice(at + 1, COMMITS_ON_A_PAGE + 1).find(({ version }) => version);
      return {
        ...commitVariables(context, commit, view),
        // Show a version only on the commit that changed it.
        version: commit.version === before?.version ? undefined : commit.version,
        change: commit.kind === "updated" ? undefined : view.strings[CHANGE_STRINGS[commit.kind]],
        from: commit.from,
      };
    }),
    earlier: rest > 0 ? countText(view.strings, "earlierCommit", rest) : undefined,
  };
}

export function planWithHistory(context: Context, spec: PageSpec, plan: (spec: PageSpec) => Planned): Planned {
  const { site, shared } = context;
  if (!site.settings.history || spec.kind !== "resource") return plan(spec);
  const byOutput = shared(
    site,
    "resources by output",
    () => new Map(allResources(site).map((each) => [each.output, each])),
  );
  const resource = byOutput.get(spec.path);
  if (!resource) return plan(spec);
  return plan({
    ...spec,
    own(view) {
      const own = spec.own?.(view) ?? {};
      const card = own["card"] as DataMap & { fields: Shown[]; toolFields: Shown[] };
      // The change log moves from the box of facts to the history.
      const fields = card.fields.map((field) => (isChangeLog(field.key) ? { ...field, elsewhere: true } : field));
      const toolFields = card.toolFields.filter(({ key }) => !isChangeLog(key));
      return { ...own, card: { ...card, fields, toolFields, history: historyOf(context, resource, view) } };
    },
  });
}
