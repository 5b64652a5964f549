import t from "tap";
import { parseSettingsFile } from "../../../../lib/settings/layer.ts";
import { model } from "../../../support/model.ts";

const layer = (text, path = "codeshelf.yaml") =>
  parseSettingsFile({ path, text, folder: "", siteWide: path === "codeshelf.yaml" }).layer;
const HEADER =
  "# Description: Old words here\n# Author: Ada\n# Version: 1\n# OS: Windows\n# Tags: old\n# Requires: jq\n";
const FILES = { "bin/a.sh": HEADER, "bin/b[Win].sh": HEADER, "c.sh": HEADER };

t.test("cards overrides every fact, and says where", async (t) => {
  const settings = layer(`cards:
  c.sh:
    title: Cee
    description: New words
    authors: Bo Sample
    license: mit
    version: 2.10
    tags: [new]
    systems: Linux
    requires: [curl]
`);
  const { site, found } = model(FILES, settings);
  const card = site.resources.find(({ path }) => path === "c.sh");
  const { title, description, authors, version, tags, os } = card;
  t.same(
    [title, description, authors, card.license.id, version, tags, os, card.requires.map(({ name }) => name)],
    ["Cee", "New words", [{ name: "Bo Sample" }], "MIT", "2.10", ["new"], ["Linux"], ["curl"]],
  );
  t.match(card.facts.version.chosen, { path: "codeshelf.yaml", line: 7 });
  t.match(card.facts.version.lost, [{ value: "1", path: "c.sh", line: 3 }]);
  t.same(found, []);
});

t.test(
  "a path wins over a pattern, a later pattern over an earlier one, and a folder's file starts there",
  async (t) => {
    const settings = layer(
      `cards:\n  bin/b[Win].sh: {version: exact}\n  "*.sh": {version: first}\n  bin/: {version: later}`,
    );
    const versions = (folders) => model(FILES, settings, folders).site.resources.map(({ version }) => version);
    t.same(versions({}), ["later", "exact", "first"]);
    t.same(versions({ bin: layer("cards: {a.sh: {version: near}}", "bin/_folder.yaml") }), ["near", "exact", "first"]);
  },
);

t.test("an empty value blanks a fact", async (t) => {
  const [card] = model(FILES, layer('cards: {"*": {description: "", authors: []}}')).site.resources;
  t.same([card.description, card.authors], ["", []]);
});

t.test("an entry that matches nothing is a warning", async (t) => {
  t.same(model(FILES, layer("cards:\n  bin/z.sh: {title: Z}")).found, ["warning codeshelf.yaml unmatched-card"]);
});
