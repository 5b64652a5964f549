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
  t.match(built.read("index.html"), "tools/new.sh.html");
  t.notMatch(built.read("index.html"), "tools/old.sh.html");
  t.same(
    built.catalog().resources.map(({ deprecated }) => deprecated),
    [null, null, { message: "<b>Slow</b>, use new.sh", successor: "tools/new.sh" }],
  );
});
