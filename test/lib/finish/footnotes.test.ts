import t from "tap";
import { finishBody } from "../../../lib/finish/body.ts";

t.test("the notes of pandoc 3.1 are finished like those of other versions", async (t) => {
  const html = (tag) => `<p><a href="#fn1" id="fnref1">1</a><a href="#fn1" id="fnref1-2">1</a></p>
<${tag} id="footnotes" class="footnotes footnotes-end-of-document" role="doc-endnotes">
<ol><li id="fn1"><p>Note<a href="#fnref1" class="footnote-back">↩︎</a></p></li></ol></${tag}>`;
  const [aside, section] = ["aside", "section"].map(
    (tag) =>
      finishBody(
        html(tag),
        { alerts: {} },
        ({ text }) => text,
        () => undefined,
      ).html,
  );
  t.match(aside, /<section class="footnotes"[^]*href="#fnref1-2"/);
  t.equal(aside, section);
});
