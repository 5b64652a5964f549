import t from "tap";
import { jekyllCategories, jekyllPermalink, withJekyllTags } from "../../../../lib/parse/prose/jekyll.ts";

t.test("spaces separate tags only in _posts", async (t) => {
  t.same(withJekyllTags("a/_posts/b.md", { tags: "c d" }).tags, ["c", "d"]);
  t.same(withJekyllTags("_posts/b.md", { tag: "c d" }).tags, ["c d"]);
  t.same(withJekyllTags("my_posts/b.md", { tags: "c d" }).tags, "c d");
});

t.test("Jekyll's addresses", async (t) => {
  t.equal(jekyllCategories("blog/_posts/x/b.md", { categories: "Notes blog" }), "blog/notes");
  t.equal(jekyllPermalink("title: Blog"), "/:categories/:year/:month/:day/:slug.html");
  t.equal(jekyllPermalink("permalink: pretty"), "/:categories/:year/:month/:day/:slug/");
  t.equal(jekyllPermalink("permalink: blog/:title"), "/blog/:slug.html");
  t.same(["permalink: ordinal", "permalink: /:i_month/:title", "a: ["].filter(jekyllPermalink), []);
});
