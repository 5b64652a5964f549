import t from "tap";
import { ownCallTest } from "../../../lib/pandoc/own-calls.ts";

function ownCalls(pages, categories, cards, kind = "native", batch = undefined) {
  const paths = Array.from({ length: categories }, (_, at) => `${at}/index.html`);
  return ["0/index.html", "a.sh.html"].filter(ownCallTest({ pages, categories: paths, cards }, kind, batch));
}

t.test("pages get calls of their own as far as that is cheap, the categories first", async (t) => {
  t.same(ownCalls(20, 3, 10), ["0/index.html", "a.sh.html"]);
  t.same(ownCalls(20, 3, 10, "bundled"), ["0/index.html"]);
  t.same(ownCalls(300, 12, 280), ["0/index.html"]);
  t.same(ownCalls(300, 12, 280, "bundled"), []);
  t.same(ownCalls(100, 40, 50), [], "too many categories");
  t.same(ownCalls(2000, 1, 1990), [], "too many cards");
});

t.test("--batch and --no-batch overrule the counts", async (t) => {
  t.same(ownCalls(2, 1, 1, "native", true), []);
  t.same(ownCalls(2000, 100, 1900, "native", false), ["0/index.html", "a.sh.html"]);
});
