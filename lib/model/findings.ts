// Problems with resources. A build reports those that affect a card; `check` reports all.

import { LIMITS } from "../core/limits.ts";
import { folderOf } from "../core/paths.ts";
import { type Problem, type TimeLimit, warning } from "../core/problem.ts";
import { suggest } from "../core/text.ts";
import { fieldsMeaning, fieldsNamed } from "../parse/code/header/field.ts";
import { MAIN_SYSTEMS, SYSTEMS } from "../parse/code/systems.ts";
import type { Cascade } from "../settings/cascade.ts";
import { demandFindings } from "./demands.ts";
import { includeFinder } from "./includes.ts";
import { systemsMentioned } from "./facts/systems.ts";
import type { Resource, Site } from "./types.ts";

function hasHeader({ main, description }: Resource): boolean {
  return description !== "" || main.code.commented;
}

function headerFindings(resource: Resource): Problem[] {
  const { path, code } = resource.main;
  if (code.fault) return [warning("unreadable-code", path, undefined, code.fault)];
  if (code.headerTooLong) {
    const limit = `${LIMITS.headerLines} lines or ${LIMITS.headerCharacters} characters`;
    const message = `the header passes the limit of ${limit}, so its fields are not shown; end it earlier with a ruler`;
    return [warning("limit", path, 1, message)];
  }
  if (!hasHeader(resource))
    return [warning("missing-header", path, 1, "no header; start the file with a comment that says what it does")];
  return systemsMentioned(resource.fields)
    .filter((mention) => mention.systems.length === 0)
    .map(({ text, line }) =>
      warning(
        "unknown-os",
        path,
        line,
        `unknown OS "${text}"; ${suggest(text, SYSTEMS, "write Windows, Linux or Mac")}`,
      ),
    );
}

function namingFindings({ main: { path }, fields, suffix, os, multiFile, files }: Resource): Problem[] {
  const found: Problem[] = [];
  if (suffix && suffix.join() !== os.join()) {
    const message = `the name says ${suffix.join(", ")} but the header says ${os.join(", ")}; make them agree`;
    found.push(warning("os-mismatch", path, fieldsMeaning(fields, "os")[0]?.line, message));
  }
  if (suffix?.join() === MAIN_SYSTEMS.join()) {
    found.push(
      warning(
        "needless-suffix",
        path,
        1,
        "the suffix lists all three systems, as no suffix would; remove it from the name",
      ),
    );
  }
  if (multiFile && !files.some((file) => file.license)) {
    found.push(warning("missing-license", path, 1, "this multi-file resource has no licence file; add License.txt"));
  }
  return found;
}

function ruleFindings({ main: { path }, fields, settings: { check } }: Resource, limit: TimeLimit): Problem[] {
  const filled = (key: string): Resource["fields"] => fieldsNamed(fields, key).filter((field) => field.value !== "");
  const unmatched = Object.entries(check.patterns ?? {}).flatMap(([key, pattern]) =>
    filled(key)
      .filter(
        ({ value }) => !limit(path, `the "check.patterns" pattern ${pattern}`, () => new RegExp(pattern).test(value)),
      )
      .map(({ value, line }) =>
        warning("field-pattern", path, line, `"${key}" is "${value}"; make it match ${pattern}`),
      ),
  );
  const disallowed = Object.entries(check.allowed ?? {}).flatMap(([key, allowed]) =>
    filled(key).flatMap(({ value, line }) =>
      (allowed.includes(value) ? [] : value.split(/\s*,\s*/))
        .filter((item) => !allowed.includes(item))
        .map((item) =>
          warning(
            "field-value",
            path,
            line,
            `"${item}" is not allowed for "${key}"; ${suggest(item, allowed, `use ${allowed.join(", ")}`)}`,
          ),
        ),
    ),
  );
  return [...unmatched, ...disallowed];
}

function includeFindings(site: Site): Problem[] {
  // Including a file that exists but is withheld, such as `prod.env`, is not a mistake in the script.
  const find = includeFinder([...site.files, ...[...site.withheld].map((path) => ({ path }))]);
  return site.resources
    .flatMap((resource) => (resource.multiFile ? resource.files : [resource.main]).filter((file) => !file.guessed))
    .flatMap(({ path, code }) =>
      (code?.includes ?? [])
        .filter((include) => (include.searched ?? "anywhere") === "anywhere" && find(path, include).length === 0)
        .map(({ target, line }) =>
          warning(
            "broken-include",
            path,
            line,
            `the include "${target}" leads nowhere in the archive; correct the path or add the file`,
          ),
        ),
    );
}

const ON_SYSTEMS = ["unknown-os", "os-mismatch"];

/** Whether a finding rests on a guess: at the file's language, that a description is junk, or that a line is a field. */
function restsOnGuess({ main, fields, facts }: Resource, { code, line }: Problem): boolean {
  if (main.guessed) return true;
  if (code === "missing-header") return facts.description.lost.length > 0 || main.code.rejectedProse === true;
  return ON_SYSTEMS.includes(code) && fields.some((field) => field.guessed && field.line === line);
}

/** Findings that rest on a guess become notes. */
function findingsOn(site: Site, find: (resource: Resource) => Problem[]): Problem[] {
  return site.resources.flatMap((resource) =>
    find(resource).map((found): Problem => (restsOnGuess(resource, found) ? { ...found, severity: "note" } : found)),
  );
}

export function buildFindings(site: Site): Problem[] {
  return findingsOn(site, headerFindings);
}

export function checkFindings(site: Site, limit: TimeLimit): Problem[] {
  return [
    ...findingsOn(site, (each) => [...namingFindings(each), ...demandFindings(each), ...ruleFindings(each, limit)]),
    ...includeFindings(site),
  ];
}

const ON_CONTENT = ["encoding", "broken-link", "broken-anchor", "link-case", "name-taken"];

/** Drops the problems that `check.off` silences, and content warnings about unlisted files. */
export function reportableProblems(problems: Problem[], site: Site): Problem[] {
  const isAboutUnlisted = ({ severity, code, path }: Problem): boolean =>
    severity !== "error" && ON_CONTENT.includes(code) && site.unlisted.quiet.has(path);
  return withoutSilenced(problems, site.cascade).filter((problem) => !isAboutUnlisted(problem));
}

export function withoutSilenced(problems: Problem[], cascade: Cascade): Problem[] {
  return problems.filter(({ code, path }) => !cascade.at(folderOf(path)).check.off?.some((off) => off === code));
}
