import t from "tap";
import { entriesOf } from "../../../lib/plan/outputs/search/items.ts";
import { model } from "../../support/model.ts";

const OTHERS = { "tools/new.sh": "# New", "tools/find": "#!/bin/sh\n# Finds", "more/fresh-one.py": "# Fresh" };

function deprecated(header, settings) {
  const { site } = model({ ...OTHERS, "tools/old.sh": `# Description: Old\n${header}` }, settings);
  return site.resources.find(({ path }) => path === "tools/old.sh").deprecated;
}

t.test("a field retires a script, and may name its successor", async (t) => {
  const cases = {
    "# Deprecated: yes": { message: "", successor: undefined },
    "# @deprecated": { message: "", successor: undefined },
    "# Deprecated: Slow\n#\n#\tsee new.sh for colours": { message: "Slow", successor: undefined },
    "# Deprecated: no": undefined,
    "# Deprecated:\n# Author:": undefined,
    "# Deprecated: new.sh": { message: "new.sh", successor: "tools/new.sh" },
    "# Deprecated: Slow. Use ../more/fresh-one.py.": {
      message: "Slow. Use ../more/fresh-one.py.",
      successor: "more/fresh-one.py",
    },
    "# @deprecated replaced by find": { message: "replaced by find", successor: "tools/find" },
    "# Deprecated: I find old.sh slow": { message: "I find old.sh slow", successor: undefined },
  };
  for (const [header, expected] of Object.entries(cases)) t.strictSame(deprecated(header), expected, header);
});

t.test("the settings retire a script, name the key, or overrule the header", async (t) => {
  const card = (value) => ({ cards: { "old.sh": { deprecated: value } } });
  t.same(deprecated("", card({ successor: "tools/new.sh" })), { message: "", successor: "tools/new.sh" });
  t.same(deprecated("", card("Use fresh-one")), { message: "Use fresh-one", successor: "more/fresh-one.py" });
  t.equal(deprecated("# Deprecated: yes", card(false)), undefined);
  t.equal(deprecated("# Sunset: new.sh", { keys: { deprecated: ["Sunset"] } }).successor, "tools/new.sh");
  t.match(model({ ...OTHERS, "old.sh": "# Old" }, card({ successor: "gone.sh" })).found, [/warning .* unmatched-card/]);
});

t.test("a retired script ranks lower in the search", async (t) => {
  const files = { "new.sh": "# Description: Counts", "old.sh": "# Description: Counts\n# Deprecated: yes" };
  const { site } = model(files, { searchCode: false });
  const [current, retired] = entriesOf({ site, features: [] });
  t.ok(retired.boost < current.boost);
});
