import t from "tap";
import { unwrapped } from "../../../../lib/plan/cards/unwrapped.ts";

const FULL = "Copies every file that has changed since the last run to a second";

t.test("a full line is joined to the next", async (t) => {
  t.equal(unwrapped(`${FULL}\ndisk.\nThen it stops.\n\n${FULL}`), `${FULL} disk.\nThen it stops.\n\n${FULL}`);
});

t.test("short lines, lists, labels and columns keep their breaks", async (t) => {
  const kept = ["[disk]\nuser root", `${FULL}\n- one`, `${FULL}\n  a -x`, `${FULL}\nNote: b`, `a    ${FULL}\nb`];
  t.same(kept.map(unwrapped), kept);
});
