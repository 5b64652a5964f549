import t from "tap";
import { plainFencesOf } from "../../../../../lib/parse/prose/markdown/mod.ts";

t.test("plain fences are found with their places, and no others", async (t) => {
  const found = (markdown) =>
    plainFencesOf(markdown).map(({ from, text, language }) => {
      t.equal(markdown.slice(from, from + text.length), text);
      return `${language}:${text}`;
    });
  t.same(found("a\n```sh\nb\n\nc\n```\nd\n~~~\ne\n~~~~ \n"), ["sh:b\n\nc", ":e"]);
  t.same(found("````md\n```\na\n```\n````\n```c\nb\n```"), ["c:b"], "a fence within a fence");
  t.same(found("```{=html}\n<b>\n```\n```\na\n```"), [":a"], "raw HTML");
  t.same(found("``` a ```\n\n- ```\n  b\n  ```\n\n```\nopen"), []);
});
