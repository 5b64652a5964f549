import t from "tap";
import { readFrontMatter, withLinesBelowTitle } from "../../../../../lib/parse/prose/front-matter/mod.ts";

function read(text, sidecar?) {
  const { data, length } = readFrontMatter(text, "auto", sidecar);
  return withLinesBelowTitle({ data, head: text.slice(0, length), body: text.slice(length) });
}

t.test("known keys need no title", async (t) => {
  t.same(read("tags: red, blue\n\nText").data, { tags: "red, blue" });
  t.same(read("Tags: red\nAuthor: Ada\n\nText").data, { tags: "red", author: "Ada" });
  for (const prose of ["Author: Ada\n\nText", "tags: red\nare nice", "order: tea\n", "usage: x\n", "date: none\n"])
    t.same(read(prose), { data: {}, head: "", body: prose }, prose);
});

t.test("lines below the title leave empty lines", async (t) => {
  t.match(read("---\na: b\n---\n# Trip\n\n@meta tags Own projects\n@meta publishDate 2024-02-25\n\nText"), {
    data: { a: "b", tags: "Own projects", date: "2024-02-25" },
    body: /^# Trip\n{5}Text$/,
    bodyLine: 4,
  });
  t.same(read("Trip\n====\ndraft: true").data, { draft: true });
  for (const prose of ["# A\n\nDate: 2020-01-02\n", "# A\n\nText\n\n@meta tags b", "# A\n\n    tags: b\n"])
    t.same(read(prose), { data: {}, head: "", body: prose }, prose);
});

t.test("meta- lines may have gaps, and split tags at spaces", async (t) => {
  t.same(read("meta-id: 1\n\nmeta-tags: red green\n\nText").data, { id: "1", tags: ["red", "green"] });
  t.same(read("meta-tags: dark red, green\n").data, { tags: "dark red, green" });
});

t.test("created is a date where it is one, but not in YAML", async (t) => {
  t.same(read("Text", "created = 2013-01-02").data, { created: "2013-01-02", date: "2013-01-02" });
  t.same(read("Text", "created = by me").data, { created: "by me" });
  t.same(read("---\ncreated: 2013-01-02\n---\n").data, { created: "2013-01-02" });
});
