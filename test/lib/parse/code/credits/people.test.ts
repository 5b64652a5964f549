import t from "tap";
import { namesIn, namesInProse } from "../../../../../lib/parse/code/credits/people.ts";

t.test("a name is only a name", async (t) => {
  for (const value of [
    "Ada Example <ada@example.org>",
    "Ada Example (ada at example dot org), 12 May 2019",
    "Ada Example ada[at]example.org",
    "Ada Example - https://example.org/ada",
    "[Ada Example](https://example.org)",
    "L<Ada Example|https://example.org>",
    "Copyright (c) 2011-2019 Ada Example. All rights reserved.",
    "Ada Example   Date: 2019-05-01",
    "Ada Example Last modified: today",
    "Ada Example, University of Nowhere",
    "Ada Example, based on a script by Bo Sample",
    "Ada (adax) Example",
    "(Ada Example)",
  ])
    t.same(namesIn(value), ["Ada Example"], value);
});

t.test("several people, nicknames and other scripts", async (t) => {
  t.same(namesIn("Ada Example, bo77 & Cy van der Berg"), ["Ada Example", "bo77", "Cy van der Berg"]);
  t.same(namesIn("Ada 'ax' Example\nBo Sample <b@example.org>"), ["Ada 'ax' Example", "Bo Sample"]);
  t.same(namesIn("@adax"), ["adax"]);
  t.same(namesIn("小明、小红（2019年5月）"), ["小明", "小红"]);
});

t.test("a placeholder, an address or a sentence is nobody", async (t) => {
  for (const value of [
    "Unknown",
    "Your Name",
    "${USER}",
    "ada@example.org",
    "2019-05-01",
    "whoever wants to keep it going",
  ])
    t.same(namesIn(value), [], value);
  t.same(namesInProse("running it twice"), []);
  t.same(namesInProse("Ada Example, Berlin"), ["Ada Example"]);
});
