// What a retired resource's card says.

import { nameOf } from "../../core/paths.ts";
import type { DataMap } from "../../core/yaml.ts";
import { allResources } from "../../model/lookups.ts";
import type { Resource } from "../../model/types.ts";
import type { Context, View } from "../context.ts";
import { itemLink } from "../list-items.ts";
import { linkedParts, withoutScheme } from "./linked-text.ts";

export function deprecationVariables(
  { site, shared }: Context,
  { deprecated }: Resource,
  view: View,
): DataMap | undefined {
  if (!deprecated) return undefined;
  const { message, successor: path = "" } = deprecated;
  const byPath = shared(site, "resources by path", () => new Map(allResources(site).map((each) => [each.path, each])));
  const successor = byPath.get(path);
  // A message that is only the successor's name would just repeat the link to it.
  const saysMore = message !== "" && !(successor && [nameOf(path), successor.name].includes(nameOf(message)));
  return {
    message,
    parts: saysMore ? (linkedParts(message, withoutScheme) ?? [{ text: message }]) : undefined,
    successor: successor && itemLink(successor, view),
  };
}
