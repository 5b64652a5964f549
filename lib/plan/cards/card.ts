// A resource's card, in a list and on its own page.

import { folderOf, isWebUrl, nameOf } from "../../core/paths.ts";
import type { DataMap } from "../../core/yaml.ts";
import { isStated } from "../../model/facts/corrections.ts";
import { authorsText, writtenAuthor, writtenVersion } from "../../model/facts/credits.ts";
import type { Resource } from "../../model/types.ts";
import { descriptionIn } from "../../parse/code/description/fields.ts";
import {
  type Field,
  fieldsMeaning,
  labelOf,
  type Meaning,
  meaningOfField,
  valueMeaning,
} from "../../parse/code/header/field.ts";
import { isOnlyNames } from "../../parse/code/need-names.ts";
import { anchorFor } from "../anchors.ts";
import { cardPictures, planCardPictures, emojiOf } from "./card-picture.ts";
import { type Commonplaces, commonplacesOf } from "./commonplaces.ts";
import type { Card, Context, View } from "../context.ts";
import { creditOf } from "./credit.ts";
import { roleOf } from "./field-roles.ts";
import { hostOf, linkedParts, withoutScheme } from "./linked-text.ts";
import { basics, dateVariables, tagLinks } from "../list-items.ts";
import { isInManual, manualOf } from "./manual.ts";
import { remotePictureOf } from "./remote-picture.ts";
import { countText } from "../strings.ts";
import { summaryOf, withoutTitle } from "./summary.ts";
import { titleParts } from "./title-parts.ts";

const FIELDS_IN_SIGHT = 4;
const LONGEST_IN_SIGHT = 100;

/** A short card folds most fields away. The resource's own page has a full one. */
type CardForm = "short" | "full" | "page";

/** A field that the `cards` setting overrules would contradict the card. */
function isCorrected(meaning: Meaning | undefined, { facts }: Resource): boolean {
  const fact =
    meaning === "author"
      ? facts.authors
      : meaning === "os"
        ? facts.systems
        : meaning && meaning !== "date" && meaning !== "version" && facts[meaning];
  return fact ? isStated(fact.chosen) : false;
}

/** Whether the field's value is already shown: as the title, description, tags or badges, or as the page's links. */
function isShownElsewhere(field: Field, resource: Resource, form: CardForm): boolean {
  const [meaning, { value }] = [meaningOfField(field), field];
  if (isCorrected(meaning, resource)) return true;
  if (meaning === "requires") return form === "page" && resource.requires.length > 0 && isOnlyNames(value);
  if (meaning === "os") return value.split(", ").sort().join() === resource.os.toSorted().join();
  return (
    meaning === "tags" ||
    (meaning === "title" && value === resource.title) ||
    (meaning === "description" && [value, descriptionIn(value)].includes(resource.description))
  );
}

/**
 * `elsewhere` marks a field that our templates show in the byline or the manual. Older templates still list it as a
 * field.
 */
function fieldVariables({ key, value }: Field, form: CardForm, elsewhere: boolean): DataMap {
  return {
    key: labelOf(key),
    value,
    link: isWebUrl(value) ? value : undefined,
    parts: elsewhere ? undefined : linkedParts(value, form === "short" ? hostOf : withoutScheme),
    verbatim: /(?<!\n)\n(?!\n)|^\s/.test(value),
    elsewhere: elsewhere || undefined,
  };
}

function isOneLine(text: string): boolean {
  return text !== "" && text.length <= LONGEST_IN_SIGHT && !text.includes("\n");
}

function helpsToChoose(field: Field, usual: Commonplaces): boolean {
  const { key, value } = field;
  const shown = linkedParts(value, hostOf)?.reduce((sum, part) => sum + part.text.length, 0) ?? value.length;
  const fits = shown <= LONGEST_IN_SIGHT && !value.includes("\n");
  return fits && ["fact", "usage"].includes(roleOf(field)) && usual.fields.get(key) !== value;
}

/** A licence that we cannot name is given in the header's own words. */
function licenseField({ fields, license }: Resource): Field | undefined {
  return license.id ? undefined : fieldsMeaning(fields, "license").find(({ value }) => isOneLine(value));
}

/** Whether the resource's page folds the field away. The header's date stays visible if git gives none. */
function isBookkeeping(field: Field, { updated }: Resource): boolean {
  const role = roleOf(field);
  const isOnlyDate = !updated && meaningOfField(field) === "date" && isOneLine(field.value);
  return role === "plumbing" || (role === "record" && !isOnlyDate);
}

/** The header's fields, with the version as it was chosen, which may stand in the code or in the settings. */
function withVersion({ fields, version }: Resource, { strings }: View): Field[] {
  const written = fieldsMeaning(fields, "version");
  if (version === undefined || written[0]?.value.includes(version)) return fields;
  const others = fields.filter((field) => !written.includes(field));
  return [...(version ? [{ key: strings["version"] ?? "", value: version, line: 0 }] : []), ...others];
}

function headerVariables(resource: Resource, usual: Commonplaces, view: View, form: CardForm): Card {
  const { strings } = view;
  const fields = withVersion(resource, view).filter(
    (field) => field.value !== "" && !isShownElsewhere(field, resource, form),
  );
  const written = creditOf(resource);
  // If the byline would omit part of the author field, such as an address, the resource's page shows the field instead.
  const isInFields =
    written?.fields.length && written.saidWhole.length === 0 && writtenAuthor(resource) === written.fields[0]?.value;
  const isNeedless = form === "short" ? authorsText(resource) === usual.authors : form === "page" && isInFields;
  const credit = isNeedless ? undefined : written;
  const isElsewhere = (field: Field): boolean =>
    credit?.saidWhole.includes(field) === true || (form === "page" && isInManual(field));
  const inSight =
    form === "short"
      ? fields
          .filter((field) => isElsewhere(field) || (!written?.fields.includes(field) && helpsToChoose(field, usual)))
          .filter((field, at) => at < FIELDS_IN_SIGHT || isElsewhere(field))
      : fields;
  const folded = form === "page" ? fields.filter((field) => isBookkeeping(field, resource)) : [];
  const terms = form === "page" ? licenseField(resource) : undefined;
  return {
    credit: credit?.parts,
    fields: inSight.map((field) => fieldVariables(field, form, isElsewhere(field) || folded.includes(field))),
    moreFields: fields.filter((field) => !inSight.includes(field)).map((field) => fieldVariables(field, form, false)),
    toolFields: folded
      .filter((field) => field !== terms && field.value !== resource.license.id)
      .map((field) => fieldVariables(field, form, false)),
    licenseText: terms && (linkedParts(terms.value, withoutScheme) ?? [{ text: terms.value }]),
    manual: form === "page" ? manualOf(fields, strings) : undefined,
  };
}

function usualIn({ site, shared }: Context): Commonplaces {
  return shared(site, "commonplaces", () => commonplacesOf(site.resources));
}

/** Everything that one card takes from the other cards, such as the usual field values. */
export function fromAllCards(context: Context): unknown {
  const { fields, ...usual } = usualIn(context);
  const pictures = [...planCardPictures(context).byResource].map(([{ path }, { shown }]) => [path, shown.path]);
  return [[...fields], usual, pictures];
}

export function cardOf(context: Context, resource: Resource, view: View, form: CardForm = "short"): DataMap {
  const { site } = context;
  const usual = usualIn(context);
  // If no script names a system, the default of all three would be an unfounded claim, so no badges are shown.
  const namesSystems = context.shared(site, "names systems", () => site.resources.some((each) => each.osStated));
  const listsFiles = (resource.multiFile || resource.files.length > 1) && !site.sourcePages;
  const language = resource.languages.join(", ");
  const license = resource.license.id;
  const { description } = resource;
  const summary =
    form === "short" ? summaryOf(withoutTitle(description, [resource.title, nameOf(resource.path)])) : description;
  const picture = cardPictures(context).get(resource);
  const local = picture && { link: view.link.to(picture.shown.path), icon: picture.isIcon };
  const header = headerVariables(resource, usual, view, form);
  const card = Object.assign(basics(context, resource, view), dateVariables(resource, view), header, {
    titleParts: titleParts(resource.title),
    summary: summary === description || summary === "" ? undefined : summary,
    repeatsTitle: (summary === "" && description !== "") || undefined,
    thumbnail: local ?? (site.settings.remoteImages ? remotePictureOf(resource) : undefined),
    emoji: emojiOf(resource),
    glimpse: resource.main.snippet?.glimpse,
    name: nameOf(resource.path),
    anchor: anchorFor("card", view.link.key === folderOf(resource.path) ? nameOf(resource.path) : resource.path),
    os: namesSystems ? resource.os : [],
    osText: valueMeaning(resource.fields, "os"),
    language,
    license,
    traits:
      form === "short"
        ? [language !== usual.language && language, license !== usual.license && license].filter(Boolean)
        : undefined,
    holders: form === "short" ? undefined : resource.license.holders,
    author: writtenAuthor(resource),
    version: writtenVersion(resource),
    tags: tagLinks(context, resource.tags, view),
    fileCount:
      resource.multiFile || resource.files.length > 1
        ? countText(view.strings, "file", resource.files.length)
        : undefined,
    files: listsFiles
      ? resource.files.map(({ path }) => ({ name: path.slice(`${resource.folder}/`.length), link: view.link.to(path) }))
      : undefined,
  });
  for (const feature of context.features) Object.assign(card, feature.card?.(context, resource, view, card));
  return card;
}
