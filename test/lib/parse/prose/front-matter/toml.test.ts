import t from "tap";
import { readFrontMatter } from "../../../../../lib/parse/prose/front-matter/mod.ts";

const read = (toml) => readFrontMatter(`+++\n${toml}\n+++\nBody`, "auto");

t.test("TOML is read in full", async (t) => {
  const hugo = `title = 'Hugo' # note\ndate = 2024-02-04T00:30:00+01:00\ntags = [\n "a",\n "b",\n]\nversion = 1.10
description = """\nTwo\nlines"""\ndraft = false # later\n[[menu.main]]\nweight = 1`;
  t.strictSame(read(hugo).data, {
    title: "Hugo",
    date: "2024-02-04T00:30:00+01:00",
    tags: ["a", "b"],
    version: "1.10",
    description: "Two\nlines",
    draft: false,
    menu: { main: [{ weight: "1" }] },
  });
  t.match(read('title = "Zola"\ndate = 2024-02-03\n[taxonomies]\ntags = ["a"]\n[extra]\ntitle = "Inner"').data, {
    title: "Zola",
    date: "2024-02-03",
    tags: ["a"],
  });
});

t.test("plain lines that are no TOML are still read, and the fault is named", async (t) => {
  t.match(read("draft = true # soon\ntitle = Hello there"), {
    data: { title: "Hello there", draft: true },
    doubt: { fault: /invalid TOML/, line: 3 },
  });
});
