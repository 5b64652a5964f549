// What became of one published file, why, and the setting that would change it.

import { extensionOf, folderOf, lineageOf, nameOf } from "../../core/paths.ts";
import { matcherOf } from "../../core/patterns.ts";
import type { Entry } from "../../parse/entry.ts";
import { isStatic } from "../../parse/roles.ts";
import { allCategories, allResources } from "../lookups.ts";
import { asPartOf } from "../script-folders.ts";
import type { Page, Resource, Site, Verdict } from "../types.ts";
import { denialOf, providersAmong } from "./marked.ts";
import { BY_SETTING } from "./verdict.ts";

export type Listing = Verdict & {
  /** A `part` belongs to the script `partOf`. What is `unlisted` keeps its page, and what is `copied` has none. */
  status: "card" | "part" | "page" | "introduction" | "unlisted" | "copied";
  /** Empty where no setting would change it. */
  setting: string;
};

/** The setting that lists or unlists exactly this file, such as `unlist: ["/a.sh"]`. */
function naming(key: "list" | "unlist", path: string): string {
  return `${key}: [${JSON.stringify(`/${path.replace(/[*?\\]/g, "\\$&")}`)}]`;
}

/** `list` wins over `unlist`, so the advice for a file that `list` names is to remove that pattern. */
function listedBy(site: Site, path: string, verdict: Verdict): Verdict & { setting: string } {
  const { list } = site.settings;
  const pattern = matcherOf(list)(path) ? list.findLast((each) => matcherOf([each])(path)) : undefined;
  if (pattern === undefined) return { ...verdict, setting: naming("unlist", path) };
  return { rule: "list", reason: `"list" names it, as "${pattern}"`, setting: `list: without "${pattern}"` };
}

function unlistedBy(site: Site, path: string, verdict: Verdict): Listing {
  const pattern = verdict === BY_SETTING && site.settings.unlist.findLast((each) => matcherOf([each])(path));
  return {
    ...verdict,
    ...(pattern && { reason: `"unlist" names it, as "${pattern}"` }),
    status: verdict.partOf === undefined ? "unlisted" : "part",
    setting: verdict.setting ?? naming("list", path),
  };
}

function whyCode({ codeBy, attributes }: Entry): Verdict | undefined {
  if (codeBy === "house style")
    return { rule: codeBy, reason: "its header is in the style of the collection's other headers" };
  if (codeBy === "style sheet")
    return { rule: codeBy, reason: "it is a user style, or style sheets are most of the collection" };
  if (!codeBy || !attributes?.language) return undefined;
  const { value, path, line } = attributes.language;
  return { rule: "linguist-language", reason: `${path} says that it is ${value} code`, evidence: { path, line } };
}

function ofResource(site: Site, { main, listed, verdict, multiFile }: Resource): Listing {
  if (!listed && verdict) return unlistedBy(site, main.path, verdict);
  const reason = multiFile ? "it makes its folder one resource" : `it is ${main.code.language} code`;
  const stated = denialOf(main, "vendored") ?? denialOf(main, "generated") ?? whyCode(main);
  return { status: "card", ...listedBy(site, main.path, verdict ?? stated ?? { rule: "code", reason }) };
}

/** The verdict for a file below a README that says `category: false`. */
function asUnindexed(site: Site, path: string): Verdict | undefined {
  const above = lineageOf(folderOf(path)).slice(1);
  const readme = site.pages.find((page) => !page.document.category && above.includes(folderOf(page.path)));
  if (!readme) return undefined;
  const reason = `${readme.path} says "category: false"`;
  return { rule: "category", reason, evidence: { path: readme.path }, setting: `category: true in ${readme.path}` };
}

function ofPage(site: Site, { path, listed, verdict, settings }: Page): Listing {
  if (listed) return { status: "page", ...listedBy(site, path, { rule: "page", reason: "it is a written page" }) };
  const own: Verdict = settings.index
    ? { rule: "404", reason: "it is the page for missing addresses", setting: "" }
    : { rule: "index", reason: '"index" is false for it', setting: "index: true in its front matter" };
  return unlistedBy(site, path, verdict ?? asUnindexed(site, path) ?? own);
}

function ofIntroduction(site: Site, path: string): Listing | undefined {
  const category = allCategories(site).find(({ intro }) => intro?.path === path);
  if (!category) return undefined;
  if (!site.categories.has(category.path))
    return unlistedBy(site, path, { rule: "introduction", reason: "nothing in its folder is listed" });
  return category.path === ""
    ? { status: "introduction", rule: "introduction", reason: "it is the home page's text", setting: "" }
    : {
        status: "introduction",
        rule: "introduction",
        reason: `it introduces the category ${category.path}`,
        setting: "category: false in its front matter",
      };
}

function ofPart(folder: string, owner: Resource): Listing {
  const declared = {
    rule: "CodeInfo.txt",
    reason: `${folder}/ holds a CodeInfo.txt`,
    evidence: { path: owner.main.path },
  };
  const verdict: Verdict = owner.multiFile ? declared : asPartOf(folder, owner);
  return { ...verdict, status: "part", partOf: owner.path, setting: verdict.setting ?? "" };
}

function whyCopied(site: Site, { path, code }: Entry): Verdict {
  if (isStatic(path)) return { rule: "static", reason: "assets/ and static/ are copied as they are" };
  if (code) return asUnindexed(site, path) ?? { rule: "post", reason: "it lies in the folder of a post" };
  const extension = extensionOf(path);
  const setting = extension && `languages: {NAME: {extensions: [${extension}], lineComments: ["#"]}}`;
  const reason = `${nameOf(path)} has no shebang and is in no known language, or it is a filter or script of the site`;
  return { rule: "no code", reason, setting };
}

/** Undefined for a path that is not published. */
export function listingOf(site: Site, path: string): Listing | undefined {
  const resources = allResources(site);
  const resource = resources.find(({ main }) => main.path === path);
  if (resource) return ofResource(site, resource);
  const page = site.pages.find((each) => each.path === path);
  if (page) return ofPage(site, page);
  const holds = ({ files, readme }: Resource): boolean => [...files, readme].some((file) => file?.path === path);
  const owner = resources.find((each) => each.folder !== undefined && holds(each));
  if (owner?.folder) return ofPart(owner.folder, owner);
  const introduction = ofIntroduction(site, path);
  const file = site.files.find((each) => each.path === path);
  if (introduction || !file) return introduction;
  const provided = providersAmong(site.files).get(path);
  if (provided) return { ...provided, status: "part", setting: "" };
  const verdict = whyCopied(site, file);
  return { ...verdict, status: "copied", setting: verdict.setting ?? "" };
}
