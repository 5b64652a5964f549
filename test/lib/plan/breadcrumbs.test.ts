import t from "tap";
import { withoutRepeats } from "../../../lib/plan/breadcrumbs.ts";

const trailOf = (...names) =>
  withoutRepeats(
    names.map((name, link) => ({ name, link })),
    "Home",
  ).map(({ name, link }) => `${link} ${name}`);

t.test("breadcrumbs never say a name twice, and still lead home", async (t) => {
  t.same(trailOf("Shelf", "Ring Buffer", "ring_buffer"), ["0 Shelf", "2 ring_buffer"]);
  t.same(trailOf("Scripts", "scripts", "a"), ["0 Home", "1 scripts", "2 a"]);
  t.same(trailOf("Shelf", "C", "C++"), ["0 Shelf", "1 C", "2 C++"]);
});
