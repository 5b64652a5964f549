import t from "tap";
import { exampleIn } from "./support/manual.ts";
import { ENGINES, linkFaults, site, snapshot, write } from "./support/site.ts";

const MORE = {
  "README.md": "# Home <!-- term: Éclair -->\n\nText[^1] <!-- term: 2 & <b> -->\n\n[^1]: A note <!-- term: Sorting -->",
  "draft.md": "---\ndraft: true\nterms: [unpublished]\n---\n",
  "unlisted.md": "---\nindex: false\nterms: [unlisted]\n---\n",
};

for (const [pandoc, options] of ENGINES) {
  t.test(`the manual's index of terms, with ${pandoc}`, options, async (t) => {
    const { found, out, texts, attributes } = await site({ ...exampleIn("terms.md"), ...MORE }, { pandoc });
    t.same([found, linkFaults(out)], [[], []]);
    t.same(texts("terms.html", ".terms h2"), ["#", "A", "E", "S"]);
    t.same(texts("terms.html", "dt"), ["2 & <b>", "algorithms", "Éclair", "Sorting", "stable", "--stable"]);
    t.same(texts("terms.html", "dd a").slice(-4), ["Home", "Sorting", "Sorting › Ties", "Sorting › Ties"]);
    t.same(attributes("terms.html", ".below a", "href"), ["sorting.html#term.sorting-stable"]);
    t.ok(attributes("sorting.html", "header a", "href").includes("terms.html"));
  });
}

t.test("the index comes with the first term, and a rebuild equals a clean build", async (t) => {
  const { source, out, has, texts } = await site({ "a.md": "---\nterms: 30 days net\n---\nA\n\nB" });
  t.notOk(has("terms.html"));
  write(source, { "a.md": "A\n\nB <!-- term: b -->" });
  await site(source, { out });
  write(source, { "a.md": "A\n\nB <!-- term: b --> and <!-- term: B -->" });
  await site(source, { out });
  t.same(texts("terms.html", "dd a"), ["a", "2"]);
  t.same(snapshot(out), snapshot((await site(source)).out));
});
