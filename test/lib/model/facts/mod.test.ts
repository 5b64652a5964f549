import t from "tap";
import { aboutInFile } from "../../../../lib/parse/code/description/about.ts";
import { model } from "../../../support/model.ts";

const places = (offers) => offers.map(({ value, path, line }) => [value, `${path}:${line}`]);

t.test("each fact names its line and rule, and the candidates that lost are kept", async (t) => {
  const { facts } = model({
    "feed/README.md": "# Hen feeder\n\nTurns the wheel.",
    "feed/feed.sh": "#!/bin/sh\n# Title: Feeder\n# Tags: hens, grain\n#\n# Turns the wheel twice a day.\n",
  }).site.resources[0];
  t.same(facts.description.chosen, {
    value: "Turns the wheel twice a day.",
    path: "feed/feed.sh",
    line: 5,
    rule: "the header's first prose, worded as a description",
  });
  t.same(places([facts.title.chosen, ...facts.title.lost]), [
    ["Hen feeder", "feed/README.md:1"],
    ["Feeder", "feed/feed.sh:2"],
    ["feed", "feed/feed.sh:1"],
  ]);
  t.same(places([facts.tags.chosen]), [[["hens", "grain"], "feed/feed.sh:3"]]);
});

t.test("a candidate with an objection loses, and says why", async (t) => {
  const [{ title, facts }] = model({ "a.sh": "# Name: a.sh\n" }).site.resources;
  t.equal(title, "a");
  t.equal(facts.title.lost[0].objection, "it is a file's name");
});

t.test("a README's section names the licence where its folder has no licence file", async (t) => {
  const about = aboutInFile(
    "README",
    () => "# Tools\n\n## Licence\n\nReleased under the [MIT License](a).\n\n## Thanks\n\nGPL",
  );
  const chosen = (more) => model({ README: { about }, "a.sh": "run", ...more }).site.resources[0].facts.license.chosen;
  t.match(chosen({}), { value: { id: "MIT" }, path: "README", line: 5 });
  t.match(chosen({ COPYING: { license: { id: "ISC", holders: [] } } }), { value: { id: "ISC" } });
});
