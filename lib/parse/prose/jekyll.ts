// Jekyll's conventions: posts in `_posts`, space-separated tags, and permalinks in `_config.yml`.

import { isRecord, ownValue } from "../../core/collections.ts";
import { note, type Problem } from "../../core/problem.ts";
import { type DataMap, parseYaml } from "../../core/yaml.ts";
import { withSpacedTags } from "./front-matter/form.ts";

const STYLES: Record<string, string> = {
  date: "/:categories/:year/:month/:day/:title:output_ext",
  pretty: "/:categories/:year/:month/:day/:title/",
  none: "/:categories/:title:output_ext",
};

/** The folder that holds the `_posts` in which a path lies. */
export function abovePosts(path: string): string | undefined {
  const at = `/${path}/`.indexOf("/_posts/");
  return at === -1 ? undefined : path.slice(0, Math.max(0, at - 1));
}

export function withJekyllTags(path: string, data: DataMap): DataMap {
  if (abovePosts(path) === undefined) return data;
  const { tag } = data;
  return data["tags"] === undefined && tag ? { ...data, tags: [tag].flat() } : withSpacedTags(data);
}

/** The categories in a post's address: the folders above its `_posts`, and those of its front matter. */
export function jekyllCategories(path: string, { category, categories }: DataMap): string {
  const listed = typeof categories === "string" ? categories.split(/[\s,]+/) : [categories].flat();
  const names = [...(abovePosts(path) ?? "").split("/"), category, ...listed];
  return [...new Set(names.flatMap((name) => (typeof name === "string" && name ? name.toLowerCase() : [])))].join("/");
}

/** Our pattern for the addresses that a `_config.yml` gives to posts, if there is one. */
export function jekyllPermalink(config: string): string | undefined {
  const parsed = parseYaml(config);
  if ("fault" in parsed) return undefined;
  const given = (isRecord(parsed.data) ? parsed.data["permalink"] : undefined) ?? "date";
  if (typeof given !== "string") return undefined;
  const pattern = (ownValue(STYLES, given) ?? given).replace(":output_ext", ".html").replace(/:title\b/g, ":slug");
  if (!pattern.includes(":slug") || /:(?!(?:categories|year|month|day|slug)\b)/.test(pattern)) return undefined;
  // For an address with no extension Jekyll writes an `.html` file, and relies on the server to find it.
  return pattern.replace(/^\/*/, "/") + (/\/$|\.html?$/.test(pattern) ? "" : ".html");
}

export function includeSetting(folders: string[]): string {
  return `include: [${folders.map((folder) => (/^[\w/.-]+$/.test(folder) ? folder : JSON.stringify(folder))).join(", ")}]`;
}

export function hiddenPostsNote(folders: string[]): Problem[] {
  const message = `Jekyll's posts are not published, as the name starts with "_"; to publish them, set "${includeSetting(folders)}"`;
  return folders.slice(0, 1).map((folder) => note("left-out", folder, undefined, message));
}
