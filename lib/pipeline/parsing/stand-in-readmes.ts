// Finds what GitHub would show for a folder that has no introduction in Markdown: a README in another format, or
// for the root the one in `.github/`. Nobody asked to have these read, so nothing in them fails a build.

import { decodeText, isBinary } from "../../core/decode.ts";
import { extensionOf, folderOf } from "../../core/paths.ts";
import { type Problem, problemsOf } from "../../core/problem.ts";
import type { Entry, ParsedFile } from "../../parse/entry.ts";
import { isPlainReadme, plainReadme } from "../../parse/prose/readme.ts";
import { asNote, HIDDEN_READMES, isIntro, otherReadmes, standIn } from "../../parse/prose/stand-ins.ts";
import { realPath } from "../../read/disk.ts";
import { parseFile } from "./parse-file.ts";
import { type PageTools, parsePage } from "./parse-page.ts";
import { publicationOf } from "../publication.ts";
import type { Tree } from "../read-tree.ts";

const ROOT_README = "README.md";

async function hiddenReadme(tree: Tree, tools: PageTools): Promise<ParsedFile | undefined> {
  const { sources, cascade, files } = tree;
  const { whyLeftOut } = publicationOf(tree, [], { drafts: true });
  const path = HIDDEN_READMES.find((each) => whyLeftOut(each)?.readable);
  if (path === undefined || files.includes(path)) return undefined;
  const parsing = {
    ...tools,
    file: sources.fileOf(path),
    settings: cascade.at(""),
    languages: [],
    bundle: undefined,
    sidecar: undefined,
  };
  const found = standIn(await parseFile(path, parsing), "");
  const isLinked = realPath(sources.fileOf(ROOT_README)) === realPath(sources.fileOf(path));
  return found && isLinked ? { ...found, entry: { ...found.entry, linksTo: ROOT_README } } : found;
}

async function otherReadme(
  entry: Entry,
  { sources, cascade }: Tree,
  tools: PageTools,
): Promise<ParsedFile | undefined> {
  const { path } = entry;
  const folder = folderOf(path);
  const bytes = sources.read(path);
  const text = decodeText(bytes);
  if (isBinary(text) || text.trim() === "") return undefined;
  const settings = { ...cascade.at(folder), formats: [extensionOf(path)], frontMatter: "auto" as const };
  // What the pandoc in use cannot read is shown as it is.
  const page = isPlainReadme(path)
    ? undefined
    : await parsePage(path, bytes.length, bytes, { ...tools, settings, sidecar: undefined })?.catch(() => undefined);
  const document = page?.document ?? plainReadme(path, text, entry.about?.lead?.text ?? "");
  return standIn(
    { entry: { ...entry, document }, conversion: page?.conversion, problems: page?.problems ?? [] },
    folder,
  );
}

/** A README in another format stays a file of the site, so each gets an entry of its own. */
export async function standInReadmes(
  parsed: ParsedFile[],
  tree: Tree,
  tools: PageTools,
): Promise<{ files: ParsedFile[]; problems: Problem[] }> {
  const entries = parsed.map(({ entry }) => entry);
  const others = otherReadmes(entries);
  const isAtRoot = ({ path }: Entry): boolean => !path.includes("/");
  const hasHome = others.some(isAtRoot) || entries.some((entry) => isAtRoot(entry) && isIntro(entry));
  const readings = others.map((entry) => () => otherReadme(entry, tree, tools));
  const files: ParsedFile[] = [];
  const notes: Problem[] = [];
  for (const read of hasHome ? readings : [...readings, () => hiddenReadme(tree, tools)]) {
    const file = await read().catch((thrown: unknown) => void notes.push(...problemsOf(thrown).map(asNote)));
    if (file) files.push(file);
  }
  return { files, problems: notes };
}
