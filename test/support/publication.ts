import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { parseTree } from "../../lib/pipeline/parsing/parse-tree.ts";
import { readTree } from "../../lib/pipeline/read-tree.ts";
import { readProject } from "../../lib/read/project.ts";
import { tree } from "./site.ts";

export const DRAFT = "---\ndraft: true\n---\n";
export const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${"ab".repeat(32)}\nsize 12345\n`;
export const KEY = ["BEGIN", "END"].map((end) => `-----${end} OPENSSH PRIVATE KEY-----\n`).join("INVENTED\n");

/** A tree in which `{ link: target }` is a symlink. */
export function treeWithLinks(files) {
  const entries = Object.entries(files);
  const source = tree(Object.fromEntries(entries.filter(([, content]) => typeof content.link !== "string")));
  for (const [path, { link }] of entries) if (typeof link === "string") symlinkSync(link, join(source, path));
  return source;
}

/** Reads and parses a folder, or a new one made of `files`, as a build does. It needs no pandoc. */
export async function parsed(files, options = {}) {
  const source = typeof files === "string" ? files : treeWithLinks(files);
  const tools = { jobs: 1, limit: (_path, _task, work) => work(), ...options };
  return parseTree(await readTree(readProject({ source })), tools);
}
