import t from "tap";
import { listingOf } from "../../../../lib/model/listing/explain.ts";
import { PAPERWORK } from "../../../../lib/model/listing/pages.ts";
import { VENDOR_FILES, VENDOR_FOLDERS } from "../../../../lib/model/listing/vendored.ts";
import { model } from "../../../support/model.ts";
import { checkRules } from "../../../support/rules.ts";

const DOES = "# Does a thing\n";
const SLASHED = "// Does a thing\n";
const SKETCH = `${SLASHED}void setup() {}\n`;
const listedPages = ({ site }) => site.pages.filter(({ listed }) => listed).map(({ path }) => path);

t.test("the tables hold their examples", async (t) => {
  for (const rules of [VENDOR_FOLDERS, VENDOR_FILES, PAPERWORK]) checkRules(t, rules);
});

t.test(".gitattributes marks code as foreign, or as the collection's own", async (t) => {
  const marked = (mark, value, rule = "some/**", text = DOES) => ({
    text,
    attributes: { [mark]: { value, rule, path: ".gitattributes", line: 3 } },
  });
  const made = model({
    "a.sh": DOES,
    "ext/a.py": marked("vendored", true),
    "ext/notes.md": marked("vendored", true, "ext/**", "Theirs"),
    "gen/b.py": marked("generated", true),
    "docs/c.py": marked("documentation", true),
    "docs/guide.md": marked("documentation", true, "docs/**", "Ours"),
    "vendor/c.py": marked("vendored", false),
    "dist/d.py": marked("vendored", false),
  });
  t.same(made.listed, ["a.sh", "dist/d.py", "vendor/c.py"]);
  t.same(listedPages(made), ["docs/guide.md"]);
  t.match(listingOf(made.site, "gen/b.py"), {
    rule: "linguist-generated",
    evidence: { path: ".gitattributes", line: 3 },
  });
  t.match(listingOf(made.site, "vendor/c.py"), { status: "card", rule: "linguist-vendored" });
  t.same(model({ "a.py": marked("vendored", true), "b.sh": DOES }, { list: ["a.py"] }).listed, ["a.py", "b.sh"]);
  const byType = marked("documentation", true, "*.py");
  t.equal(model({ "a.py": byType, "b.py": byType, "c.sh": DOES }).listed.length, 3, "a line for the language bar");
});

t.test("@noindex and @provides leave one card for a package", async (t) => {
  const { site, listed, found } = model({
    "Items/mix.lua": "-- @description Mixes\n-- @version 1\n-- @provides\n--   mix/*\n--   pan.lua\n",
    "Items/mix/knob.lua": "return {}",
    "Items/mix/knob.png": "",
    "Items/pan.lua": "-- @description Pans\n-- @version 2\n",
    "Items/old.lua": "-- @noindex\n",
  });
  t.same(listed, ["Items/mix.lua", "Items/pan.lua"]);
  t.same(found, []);
  const part = { status: "part", partOf: "Items/mix.lua", evidence: { path: "Items/mix.lua", line: 4 } };
  t.match(listingOf(site, "Items/mix/knob.lua"), part);
  t.match(listingOf(site, "Items/mix/knob.png"), part);
  t.match(listingOf(site, "Items/old.lua"), { status: "unlisted", rule: "@noindex", evidence: { line: 1 } });
  t.ok(site.unlisted.categories.some(({ output }) => output === "Items/mix/index.html"));
});

t.test("a vendor's name needs a second sign where it may be a script's or a category's", async (t) => {
  const own = { "cache/a.sh": DOES, "debian/a.sh": DOES, "env/a.sh": DOES, "effects.js": SLASHED };
  const foreign = {
    "deps/a.sh": DOES,
    "dist/a.js": SLASHED,
    "jquery-ui.js": SLASHED,
    "react.js": { text: SLASHED, roughSize: 65536 },
    "tool/env/bin/activate": "",
    "tool/env/bin/a.sh": DOES,
  };
  t.same(model({ ...own, ...foreign }).listed, Object.keys(own).sort());
  const shipped = { "dist/a.sh": DOES, "dist/b.sh": DOES, "dist/c.sh": DOES, "make.sh": DOES };
  t.equal(model(shipped).listed.length, 4, "a dist/ that is the collection");
});

t.test("a sketch is one card, and a sketchbook's libraries and boards are none", async (t) => {
  const files = {
    "maze/maze.ino": SKETCH,
    "maze/walls.ino": SLASHED,
    "maze/score.h": SLASHED,
    "timer/timer.ino": SKETCH,
    "timer/applet/timer.pde": SKETCH,
    "libraries/Chime/README.md": "# Chime",
    "libraries/Chime/Chime.h": SLASHED,
    "libraries/Chime/examples/ring/ring.ino": SKETCH,
    "hardware/mini/cores/mini/Board.h": SLASHED,
  };
  for (const settings of [{}, { sourcePages: false }]) {
    const { cards, categories } = model(files, settings);
    t.same({ cards, categories }, { cards: ["|maze", "|timer"], categories: [""] });
  }
  const chime = model(files).site.unlisted.resources.find(({ path }) => path.endsWith("Chime.h"));
  t.equal(chime.folder, "libraries/Chime", "it keeps its folder, and so its zip");
  t.equal(model(files, {}, { maze: { oneCard: false } }).listed.length, 4);
});

t.test("sketches that share a folder stay apart", async (t) => {
  const flat = { "basics/basics.ino": SKETCH, "basics/fade.ino": SKETCH, "hardware/relay/relay.ino": SKETCH };
  t.same(model(flat).listed, Object.keys(flat));
  const nested = { "bot/bot.ino": SKETCH, "bot/legs.ino": SLASHED, "bot/probe/probe.ino": SKETCH };
  t.same(model(nested).listed, ["bot/bot.ino", "bot/probe/probe.ino"]);
});

t.test("scaffolds and codes of conduct are in no list", async (t) => {
  const made = model({
    "CODE_OF_CONDUCT.md": "# Be kind",
    "NEW.md": "# Script: { name }",
    "snippet-template.md": "# Function name",
    "go/template.md": "# Parse a template",
    "script-template.sh": DOES,
    "template/README.md": "# <Script name>",
    "template/main.py": "x = 1",
    "templates/new.sh": DOES,
    "templates/cron.sh": "# Description: Enter a short description here\n",
    "email-template.sh": DOES,
    "unfilled.sh": "# Description: <description>\n",
  });
  t.same(made.listed, ["email-template.sh", "unfilled.sh"]);
  t.same(listedPages(made), ["go/template.md"]);
  t.same(made.categories, ["", "go"]);
});

t.test("the root's licence does not cover what is unlisted as vendored", async (t) => {
  const own = {
    text: DOES,
    attributes: { vendored: { value: false, rule: "vendor/**", path: ".gitattributes", line: 1 } },
  };
  const LICENSE = { license: { id: "MIT", holders: [] } };
  const { site } = model({ LICENSE, "a.sh": DOES, "deps/b.sh": DOES, "dist/c.sh": DOES, "vendor/d.sh": own });
  t.same(
    [...site.resources, ...site.unlisted.resources].map(({ path, license }) => `${path} ${license.id}`),
    ["a.sh MIT", "vendor/d.sh MIT", "deps/b.sh undefined", "dist/c.sh MIT"],
  );
});
