import t from "tap";
import { listingOf } from "../../../../lib/model/listing/explain.ts";
import { model } from "../../../support/model.ts";

const DOES = "# Does a thing\n";
const FILES = {
  "README.md": "# Tools",
  "LICENSE.md": "Take it.",
  "guide.md": "# Guide",
  "hidden.md": { text: "Text", data: { index: false } },
  "tide.sh": DOES,
  "link.sh": { text: DOES, linksTo: "tide.sh" },
  "data.xyz": "1 2 3",
  "old/ebb.sh": DOES,
  "old/flow.sh": DOES,
  "old/README.md": "# Old",
  "off/README.md": { text: "Off", data: { category: false } },
  "off/a.sh": DOES,
  "tests/a.sh": DOES,
  "tests/b.sh": DOES,
  "sorter/README.md": "# Sorter",
  "sorter/main.py": "import dates\n",
  "sorter/dates.py": "x = 1",
  "sorter/shot.png": "",
};
const SETTINGS = { unlist: ["old/"], list: ["tests/b.sh"] };

t.test("every published file has a status, a rule and a reason", async (t) => {
  const { site } = model(FILES, SETTINGS);
  const said = (path) => {
    const { status, rule, partOf } = listingOf(site, path) ?? {};
    return [status, rule, partOf].filter(Boolean).join(", ");
  };
  t.same(Object.fromEntries(Object.keys(FILES).map((path) => [path, said(path)])), {
    "README.md": "introduction, introduction",
    "LICENSE.md": "unlisted, paperwork",
    "guide.md": "page, page",
    "hidden.md": "unlisted, index",
    "tide.sh": "card, code",
    "link.sh": "unlisted, symlink",
    "data.xyz": "copied, no code",
    "old/ebb.sh": "unlisted, unlist",
    "old/flow.sh": "unlisted, unlist",
    "old/README.md": "unlisted, introduction",
    "off/README.md": "unlisted, category",
    "off/a.sh": "copied, category",
    "tests/a.sh": "unlisted, test",
    "tests/b.sh": "card, list",
    "sorter/README.md": "part, script folder, sorter/main.py",
    "sorter/main.py": "card, code",
    "sorter/dates.py": "part, script folder, sorter/main.py",
    "sorter/shot.png": "part, script folder, sorter/main.py",
  });
  t.equal(listingOf(site, "old/ebb.sh").reason, '"unlist" names it, as "old/"');
});

t.test("the setting that it names does change the decision", async (t) => {
  const { site } = model(FILES);
  for (const path of ["LICENSE.md", "guide.md", "tide.sh", "link.sh", "tests/a.sh"]) {
    const before = listingOf(site, path);
    const [, key, patterns] = /^(\w+): (.*)$/.exec(before.setting);
    const after = listingOf(model(FILES, { [key]: JSON.parse(patterns) }).site, path);
    t.not(after.status === "unlisted", before.status === "unlisted", path);
  }
});
