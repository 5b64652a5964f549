// What a retired resource's card says.

import { nameOf } from "../../core/paths.ts";
import type { DataMap } from "../../core/yaml.ts";
import { allResources } from "../../model/lookups.ts";
import type { Deprecation, Resource } from "../../model/types.ts";
import { fieldsMeaning, labelOf } from "../../parse/code/header/field.ts";
import type { Card, Context, View } from "../../plan/context.ts";
import { itemLink } from "../../plan/list-items.ts";
import { linkedParts, withoutScheme } from "../../plan/cards/linked-text.ts";

function deprecationVariables({ site, shared }: Context, deprecated: Deprecation, view: View): DataMap {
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

export function retiredCard(context: Context, resource: Resource, view: View, card: Card): DataMap | undefined {
  if (!resource.deprecated) return undefined;
  const labels = fieldsMeaning(resource.fields, "deprecated").map(({ key }) => labelOf(key));
  const isNotice = ({ key }: DataMap): boolean => labels.some((label) => label === key);
  // Our templates skip a field that is shown `elsewhere`. Those that know no badge still list it.
  const fields = [...card.fields, ...card.moreFields.filter(isNotice)];
  return {
    deprecated: deprecationVariables(context, resource.deprecated, view),
    fields: fields.map((field) => (isNotice(field) ? { ...field, elsewhere: true } : field)),
    moreFields: card.moreFields.filter((field) => !isNotice(field)),
  };
}
