import t from "tap";
import { withoutTocMark } from "../../../../lib/parse/prose/toc-mark.ts";

const read = (body, data = {}) => withoutTocMark({ data, head: "", body });

t.test("a mark becomes the setting, and lines keep their numbers", async (t) => {
  for (const mark of ["[TOC]", "[toc] ", "[[_TOC_]]", "* Contents\n{:toc}"]) {
    const { data, body } = read(`# A\n\n${mark}\n\nB`);
    t.same([data, body.replace(" \n", "\n")], [{ toc: true }, `# A\n\n${mark.replace(/.+/g, "")}\n\nB`], mark);
  }
  t.same(read("[TOC]", { toc: false }).data, { toc: false });
});

t.test("in code, a sentence or a link it is text", async (t) => {
  for (const body of ["    [TOC]", "```\n[TOC]\n```", "See [TOC]", "> [TOC]", "[TOC]\n\n[toc]: a.md", "\\[TOC]"])
    t.same(read(body), { data: {}, head: "", body }, body);
});
