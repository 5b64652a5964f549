import t from "tap";
import { readFrontMatter } from "../../../../../lib/parse/prose/front-matter/mod.ts";

const read = (text) => readFrontMatter(text, "auto");

t.test("a near miss is a draft, with a message on its line", async (t) => {
  const lines = ["draft:true", "draft\u00a0: true", "draft = true", "draft：true", "isDraft: true"];
  for (const line of [...lines, "published:false"]) {
    t.match(read(`---\n${line}\n---\nText`), { data: { draft: true }, doubt: { line: 2 } }, line);
    const text = `---\ntitle: A\n${line}\n---\nText`;
    t.match(read(text), { data: { title: "A", draft: true }, length: text.length - 4, doubt: { line: 3 } }, line);
  }
  for (const text of [
    "+++\ndraft: true\n+++\n",
    " ---\ndraft: true\n---\n",
    "—\ndraft: true\n—\n",
    "draft:true\n\nText",
  ])
    t.match(read(text), { data: { draft: true }, doubt: { fault: /a draft/ } }, text);
});

t.test("sound front matter and prose are left alone", async (t) => {
  t.equal(read("---\ndraft: true\n---\n").doubt, undefined);
  t.equal(read("---\npublished: false\n---\n").doubt, undefined);
  const published = [
    "---\ndraft: false\nisDraft: true\n---\n",
    "---\nrelease:\n  draft: true\n---\n",
    "---\ntitle: A\n---\ndraft:true\n",
    "Write this:\n\ndraft:true\n",
    "```\ndraft:true\n```\n",
  ];
  for (const text of published) t.notOk(read(text).data.draft, text);
});
