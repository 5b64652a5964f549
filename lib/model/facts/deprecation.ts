// Whether a resource is retired, and which one takes its place.

import { groupBy, lazily } from "../../core/collections.ts";
import type { Fact, Offer } from "../../core/fact.ts";
import { folderOf, nameOf, resolvePath, withoutExtension } from "../../core/paths.ts";
import { type Problem, warning } from "../../core/problem.ts";
import { suggest } from "../../core/text.ts";
import { meaningOfField } from "../../parse/code/header/field.ts";
import type { StatedCard } from "../../settings/cards.ts";
import type { Deprecation, FoundResource } from "../types.ts";
import { fieldRule } from "./from-fields.ts";

const YES = /^(?:true|yes|y|1|on|ja|oui)?\.?$/i;
const NO = /^(?:false|no|n|0|off|none|never|n\/a|-|nein|non)\.?$/i;
const NAME = /[\p{L}\p{N}_.][\p{L}\p{N}_./+-]*/gu;
/** A plain word counts as a script's name only after one of these ("use dust"), or if it is the whole message. */
const POINTS_AHEAD = /(?:\b(?:use|see|by|of|try|to) |`)$/i;

export type DeprecationReader = {
  offers(resource: FoundResource, stated: Fact<StatedCard["deprecated"]>[]): Offer<Deprecation | false>[];
  /** Successors in the settings that name no script. */
  problemsIn(resource: FoundResource, stated: Fact<StatedCard["deprecated"]>[]): Problem[];
};

export function deprecationReader(resources: FoundResource[]): DeprecationReader {
  const paths = lazily(() => new Set(resources.map(({ path }) => path)));
  const byName = lazily(() =>
    groupBy(
      resources.flatMap(({ path }) =>
        [...new Set([nameOf(path), withoutExtension(nameOf(path))])].map((name) => ({ name, path })),
      ),
      ({ name }) => name,
    ),
  );

  /**
   * Tries `name` as a path from the script's folder or the root, then as the name of exactly one other script or of a
   * sibling.
   */
  function find(name: string, { path: own }: FoundResource): string | undefined {
    const byPath = [folderOf(own), ""].map((folder) => resolvePath(folder, name) ?? "");
    const namesakes = (byName().get(name) ?? []).map(({ path }) => path).filter((path) => path !== own);
    const beside = namesakes.filter((path) => folderOf(path) === folderOf(own));
    const [only, second] = beside.length > 0 ? beside : namesakes;
    return byPath.find((path) => path !== own && paths().has(path)) ?? (second ? undefined : only);
  }

  function namedIn(message: string, resource: FoundResource): string | undefined {
    const text = message.slice(0, 500);
    const names = [...text.matchAll(NAME)].flatMap(({ 0: word, index }) => {
      const name = word.replace(/\.$/, "");
      const isPointedAt = POINTS_AHEAD.test(text.slice(0, index));
      return /[._/-]/.test(name) || isPointedAt ? name : [];
    });
    return [text, ...names].map((name) => find(name, resource)).find(Boolean);
  }

  function deprecationOf(given: StatedCard["deprecated"], resource: FoundResource): Deprecation | false {
    if (typeof given === "object") {
      const { message = "", successor } = given;
      return { message, successor: successor === undefined ? namedIn(message, resource) : find(successor, resource) };
    }
    const text = String(given).trim();
    if (NO.test(text)) return false;
    return YES.test(text)
      ? { message: "", successor: undefined }
      : { message: text, successor: namedIn(text, resource) };
  }

  return {
    offers(resource, stated) {
      const { fields, main } = resource;
      // A bare `@deprecated` retires the script. An empty `Deprecated:` among other empty fields is just an unfilled
      // template.
      const isForm = fields.filter(({ value }) => value === "").length > 1;
      const inHeader = fields
        .filter((field) => meaningOfField(field) === "deprecated" && (field.value !== "" || !isForm))
        // A notice put above an indented header takes in that header as further paragraphs.
        .map((field) => ({
          value: field.value.split("\n\n", 1)[0] ?? "",
          path: main.path,
          line: field.line,
          rule: fieldRule(field),
        }));
      return [...stated, ...inHeader].map((fact) => ({ ...fact, value: deprecationOf(fact.value, resource) }));
    },
    problemsIn: (resource, stated) =>
      stated.flatMap(({ value, path, line }) => {
        const name = typeof value === "object" ? value.successor : undefined;
        if (name === undefined || name === resource.path || find(name, resource)) return [];
        const advice = suggest(name, [...paths()], "give the path of a script");
        return warning("unmatched-card", path, line, `the successor "${name}" is no script; ${advice}`);
      }),
  };
}
