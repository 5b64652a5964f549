import t from "tap";
import { sealedText, unsealed } from "../../../../../lib/core/sealed.ts";
import { editedBody, parseMarkdown, treeOf, withText } from "../../../../../lib/parse/prose/markdown/mod.ts";

const LONG = Array.from({ length: 200 }, (_, at) => `Paragraph ${at}\n\n- item\n\n  more`).join("\n\n");

t.test("readers that take turns get the same blocks as one alone", async (t) => {
  const tree = parseMarkdown(LONG);
  const early = tree.blocks()[Symbol.iterator]();
  const first = early.next().value;
  const all = [...tree.blocks()];
  t.equal(all.length, 600);
  t.equal(all[0], first);
  t.equal(early.next().value, all[1]);
});

t.test("a body has one tree until it is edited", async (t) => {
  const body = sealedText(LONG);
  const tree = unsealed(treeOf(body));
  t.equal(unsealed(treeOf(body)), tree);
  t.equal(withText(tree, LONG), tree);
  t.equal(withText(tree, "Other").text, "Other");
  t.equal(unsealed(treeOf(editedBody(body, ({ text }) => text))), tree);
  const other = editedBody(body, () => "Other");
  t.same([unsealed(other), unsealed(treeOf(other)).text], ["Other", "Other"]);
});
