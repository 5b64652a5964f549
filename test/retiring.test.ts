import t from "tap";
import { newCheckout } from "./support/checkout.ts";
import { site } from "./support/site.ts";

t.test("a retired script has a badge and a successor, and is no news", async (t) => {
  const { root, commit } = newCheckout({
    "tools/new.sh": "# Description: Counts fast",
    "more/a.sh": "# Description: A",
  });
  commit("2024-01-01", "Start");
  commit("2024-02-01", "Retire", { "tools/old.sh": "# Description: Counts\n# Deprecated: <b>Slow</b>, use new.sh" });
  const built = await site(root);
  for (const page of ["tools/index.html", "tools/old.sh.html"]) {
    t.same(built.texts(page, ".deprecation span"), ["Deprecated", "<b>Slow</b>, use new.sh", "Successor: new"]);
    t.same(built.attributes(page, ".deprecation a", "href"), ["new.sh.html"]);
  }
  t.same(built.texts("tools/index.html", ".card dt"), [], "the field is not shown a second time");
  t.match(built.read("index.html"), "tools/new.sh.html");
  t.notMatch(built.read("index.html"), "tools/old.sh.html");
  t.same(
    built.catalog().resources.map(({ deprecated }) => deprecated),
    [null, null, { message: "<b>Slow</b>, use new.sh", successor: "tools/new.sh" }],
  );
});

t.test("a template that knows only fields still shows the header's", async (t) => {
  const built = await site({
    "old.sh": "# Description: Counts\n# Deprecated: Slow",
    "_templates/card.html": '<p class="mine">$for(it.fields)$$it.key$: $it.value$$endfor$</p>',
  });
  t.same(built.texts("index.html", ".mine"), ["Deprecated: Slow"]);
});
