// A parsed Markdown text. A page's outline, mentions, pictures and preparation for pandoc all read the same one.

import { remember } from "../../../core/collections.ts";
import { derived, type Sealed } from "../../../core/sealed.ts";
import { type Block, type Progress, readBlocks } from "./blocks.ts";
import { definitionsAmong, labelKey } from "./definitions.ts";

export type MarkdownTree = {
  text: string;
  /** The innermost blocks, in order. The text is parsed only as far as they are asked for, and no part twice. */
  blocks: () => Iterable<Block>;
  /** The address, as written, that the text defines for the link `[label]`. */
  definition: (label: string) => string | undefined;
};

export function parseMarkdown(text: string): MarkdownTree {
  const blocks: Block[] = [];
  let progress: Progress = { from: 0, size: 0 };
  let definitions: Map<string, string> | undefined;
  const tree: MarkdownTree = {
    text,
    *blocks() {
      for (let at = 0; ; at++) {
        while (at === blocks.length && progress.from < text.length) progress = readBlocks(text, progress, blocks);
        const block = blocks[at];
        if (!block) return;
        yield block;
      }
    },
    definition(label) {
      definitions ??= definitionsAmong(text.includes("]:") ? tree.blocks() : []);
      return definitions.get(labelKey(label));
    },
  };
  return tree;
}

const trees = new WeakMap<Sealed<string>, Sealed<MarkdownTree>>();

/** The tree of a document's body. Every caller gets the same one. */
export function treeOf(body: Sealed<string>): Sealed<MarkdownTree> {
  return remember(trees, body, () => derived(body, parseMarkdown));
}

/** For a text that may have been edited: it is parsed again only if it was. */
export function withText(tree: MarkdownTree, text: string): MarkdownTree {
  return text === tree.text ? tree : parseMarkdown(text);
}

/** The body after `edit`. If that changes nothing, the new body shares the old one's tree. */
export function editedBody(body: Sealed<string>, edit: (tree: MarkdownTree) => string): Sealed<string> {
  const tree = derived(treeOf(body), (before) => withText(before, edit(before)));
  const result = derived(tree, ({ text }) => text);
  trees.set(result, tree);
  return result;
}

/** For a text that is no page's body, and is read only once. */
export function blocksOf(markdown: string): Iterable<Block> {
  return parseMarkdown(markdown).blocks();
}
