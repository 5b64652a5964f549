import t from "tap";
import { documentationOf } from "../../../../../lib/plan/outputs/search/documentation.ts";
import { model } from "../../../../support/model.ts";

const script = "#!/bin/sh\n# Does a thing\necho";

t.test("a page documents its namesake only on further evidence", async (t) => {
  const { site } = model({
    ...Object.fromEntries(["a", "b", "c", "beside", "named", "backup"].map((name) => [`bin/${name}.sh`, script])),
    ...Object.fromEntries(["a", "b", "c", "other"].map((name) => [`docs/${name}.md`, "Text"])),
    "bin/beside.md": "Text",
    "notes/named.md": "# How named.sh works",
    "notes/backup.md": "# Why we back up",
  });
  const found = documentationOf(site.resources, site.pages, [...site.categories.values()]);
  t.same([...found].map(([{ path }, [page]]) => `${path} ${page.path}`).sort(), [
    "bin/a.sh docs/a.md",
    "bin/b.sh docs/b.md",
    "bin/beside.sh bin/beside.md",
    "bin/c.sh docs/c.md",
    "bin/named.sh notes/named.md",
  ]);
});
