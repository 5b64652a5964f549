// What the pages of other generators rely on. One site holds a folder for each setting.

import t from "tap";
import { site } from "./support/site.ts";

const built = await site({
  "README.md": "# Home",
  "loose/_folder.yaml": "frontMatter: loose",
  "loose/a.md": "mood: sad\n\n# A\n\nText.\n\n@meta tags late\n\n```\n@meta title Code\n```\n\n<!-- author: Late -->",
  "loose/b.md": "Text.\n\nmeta-tags: late red\nmeta-publishedOn: 2016-02-02",
  "none/_folder.yaml": "frontMatter: none",
  "none/a.md": "---\nNote: this is text\n---\n\nMore.",
  "none/draft.md": "---\ndraft: true\n---\nNot yet.",
  "usual/a.md": "mood: sad\n\nText.\n\n@meta tags late",
});
const { body, has, texts } = built;
const listed = (path) => built.catalog().pages.find((page) => page.path === path);

t.test("the site is sound", async (t) => t.same(built.found, []));

t.test("loose front matter stands anywhere outside code", async (t) => {
  t.match(listed("loose/a.md"), { title: "A", tags: ["late"] });
  t.match(listed("loose/b.md"), { date: "2016-02-02", tags: ["late", "red"] });
  t.notMatch(body("loose/a.html"), /mood|tags late/);
  t.same(texts("loose/a.html", "pre"), ["@meta title Code"]);
  t.match(texts("loose/a.html", ".byline")[0], "Late");
  t.match(body("usual/a.html"), /mood: sad[^]*@meta tags late/, "only on request");
});

t.test("with no front matter the first lines are text, and a draft still waits", async (t) => {
  t.match(built.read("none/a.html"), "Note: this is text");
  t.notOk(has("none/draft.html"));
});
